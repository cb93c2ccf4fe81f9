name: saccr
version: "0.1.0"
profile: saccr

# 1.12 pulls in a parser whose install downloads a binary, which fails on a closed network.
require-dbt-version: [">=1.10.5", "<1.12.0"]

test-paths: [tests/guards]

flags:
  send_anonymous_usage_stats: false

models:
  saccr:
    +schema: saccr_work
    +materialized: table
    # In the lineage graph: input grey, checks amber, exposure blue, capital purple, results green.
    +docs: {node_color: "#0094b3"}
    01_inputs: &input_colour
      +docs: {node_color: "#6b7785"}
    02_rule_book: *input_colour
    03_staging: *input_colour
    05_checks:
      +docs: &check_colour {node_color: "#b7791f"}
      saccr_input_errors:
        +schema: null
    12_capital:
      +docs: {node_color: "#805ad5"}
    13_returns:
      +docs: &result_colour {node_color: "#2f9e57"}
      +tags: [saccr_reports]
    14_release:
      +docs: *check_colour
    15_published:
      +docs: *result_colour
      +schema: null
      analysis:
        +materialized: view
      returns:
        +tags: [saccr_reports]
    # A run builds none of these: they read the two files that `saccr compare` is given.
    16_comparison:
      +docs: *result_colour
      +materialized: ephemeral

seeds:
  saccr:
    +schema: saccr_work
    reports:
      +tags: [saccr_reports]

data_tests:
  saccr:
    +tags: [saccr_guard]
    reports:
      +tags: [saccr_reports]

on-run-end:
  - "{{ saccr.saccr_print_summary(results) }}"
