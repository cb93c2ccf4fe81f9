name: saccr
version: "0.2.0"
profile: saccr

require-dbt-version: [">=1.10.5", "<1.13.0"]

test-paths: [tests/guards]
# A package's front page would replace its host's, so only this project's own profile reads ours.
docs-paths:
  - models
  - seeds
  - macros
  - "{{ 'docs/front_page' if target.profile_name == 'saccr' else 'no_front_page' }}"

flags:
  send_anonymous_usage_stats: false

models:
  saccr:
    +schema: saccr_work
    +materialized: table
    # These see to it that one command builds the whole of a run: macros/publishing.
    +pre-hook: "{{ saccr.saccr_before_model() }}"
    +post-hook: "{{ saccr.saccr_after_model() }}"
    # In the lineage graph: input grey, checks amber, exposure blue, capital purple, results green.
    +docs: {node_color: "#2456d6"}
    01_inputs:
      +docs: &input_colour {node_color: "#6b7785"}
      # A stored table is one that the published views read. Each run has its own.
      saccr_book_files: &stored
        +materialized: saccr_stored
    02_rule_book:
      +docs: *input_colour
      saccr_rules: *stored
    03_products:
      +docs: *input_colour
      saccr_product_terms: *stored
      saccr_made_legs: *stored
    04_staging:
      +docs: *input_colour
      saccr_rates: *stored
      saccr_counterparty_terms: *stored
      saccr_measure_rules: *stored
      saccr_bookings: *stored
    06_checks:
      +docs: &check_colour {node_color: "#9c5f0c"}
      saccr_quarantine: *stored
      saccr_input_errors:
        +schema: null
    08_trade_measures:
      saccr_risk_drivers: *stored
      saccr_plain_trades: *stored
      saccr_plain_options: *stored
      saccr_special_trades: *stored
    09_margin:
      saccr_margin_periods: *stored
      saccr_collateral_values: *stored
    10_addons:
      saccr_hedging_set_addons: *stored
    11_exposure:
      saccr_exposure_values: *stored
    12_financing:
      saccr_financing_positions: *stored
      saccr_financing_exposures: *stored
    13_capital:
      +docs: &capital_colour {node_color: "#7445d1"}
      saccr_weighted_sets: *stored
      saccr_default_funds: *stored
      saccr_failed_trades: *stored
      saccr_other_exposures: *stored
      saccr_counterparty_capital: *stored
      saccr_total_capital: *stored
    14_measures:
      +docs: *capital_colour
      # The few that no published view reads say so themselves.
      +materialized: saccr_stored
    15_returns:
      +docs: *capital_colour
      +tags: [saccr_reports]
      saccr_return_cells: *stored
      saccr_return_ties: *stored
      saccr_wrong_way_sets: *stored
    16_release:
      +docs: *check_colour
      saccr_run_findings: *stored
    17_published:
      +docs: &result_colour {node_color: "#1f8043"}
      +materialized: view
      +schema: null
      saccr_decided_trades: &in_work_schema
        +schema: saccr_work
      analysis:
        saccr_factor_slopes: *in_work_schema
        saccr_set_slopes: *in_work_schema
      returns:
        +tags: [saccr_reports]
    # A run builds none of these: they read the two runs that `saccr compare` is given.
    18_comparison:
      +docs: *result_colour
      +materialized: ephemeral

seeds:
  saccr:
    +schema: saccr_work
    # A new version's seed may have other columns.
    +full_refresh: true
    +post-hook: "{{ saccr.saccr_after_seed() }}"
    reports:
      +tags: [saccr_reports]

data_tests:
  saccr:
    +tags: [saccr_guard]
    reports:
      +tags: [saccr_reports]

on-run-end:
  - "{{ saccr.saccr_print_summary(results) }}"
