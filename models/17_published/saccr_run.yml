models:
  - name: saccr_run
    config: {access: public, contract: {enforced: true}}
    description: "One row: how these results were made (Art. 273)."
    columns:
      - name: reporting_date
        data_type: date
        description: "The date that every period is measured from (Art. 279b, 279c)."
      - name: regime
        data_type: string
        description: "The rules applied: `uk_crr`, `uk_basel31`, `eu_crr3` or `bcbs`."
      - name: reporting_currency
        data_type: string
        description: "The currency of every amount (Art. 279b(3))."
      - name: method
        data_type: string
        description: "`sa_ccr` (Art. 274), `simplified` (Art. 281) or `oem` (Art. 282)."
      - name: on_error
        data_type: string
        description: "`stop` or `quarantine`."
      - name: is_strict
        data_type: boolean
        description: "Whether CCR012 and CCR013 were errors (Art. 291(5), 305)."
      - name: cap_keeps_variation_margin
        data_type: boolean
        description: "Whether the cap counted variation margin (Art. 274(3))."
      - name: has_reports
        data_type: boolean
        description: "Whether the returns were built (Art. 430)."
      - name: book
        data_type: string
        description: "The book's folder, as given."
      - name: date_order
        data_type: string
        description: "The reader's setting for dates, if given."
      - name: decimal_mark
        data_type: string
        description: "The reader's setting for numbers, if given."
      - name: encoding
        data_type: string
        description: "The reader's setting for text, if given."
      - name: version
        data_type: string
        description: "The version of saccr, which fixes the models and the rule seeds."
      - name: format_version
        data_type: int
        description: "The layout of this result file."
      - name: is_complete
        data_type: boolean
        description: "False if errors were quarantined: the totals then leave something out."
      - name: run_id
        data_type: string
        description: "Which run this is. Under dbt it is the command's `invocation_id`."
      - name: run_at
        data_type: timestamp
        description: "When the run started, in UTC. No figure depends on it."
      - name: code_hash
        data_type: string
        description: "A hash of saccr's models, macros and seeds. It changes with any edit to them."
      - name: day_count
        data_type: string
        description: "How dates became years: `act_365_25` or `act_365` (Art. 279b, 279c)."
      - name: fail_on
        data_type: string
        description: "The findings that were to count as errors, as given."
      - name: legal_entities
        data_type: string
        description: "The group members in scope, sorted, with commas between; or `all` (Art. 6, 11)."
      - name: mapping
        data_type: string
        description: "The mapping file, if given. `saccr_inputs` has its hash."
