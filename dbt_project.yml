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
    analysis:
      +schema: null
      +materialized: view
    # A run builds none of these: they read the two files that `saccr compare` is given.
    comparison:
      +materialized: ephemeral
    published:
      +schema: null
    reports:
      +tags: [saccr_reports]
      returns:
        +schema: null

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
