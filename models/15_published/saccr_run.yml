models:
  - name: saccr_run
    description: "One row: how these results were made (Art. 273)."
    columns:
      - name: reporting_date
        description: "The date that every period is measured from (Art. 279b, 279c)."
      - name: regime
        description: "The rules applied: `uk_crr`, `uk_basel31`, `eu_crr3` or `bcbs`."
      - name: reporting_currency
        description: "The currency of every amount (Art. 279b(3))."
      - name: method
        description: "`sa_ccr` (Art. 274), `simplified` (Art. 281) or `oem` (Art. 282)."
      - name: on_error
        description: "`stop` or `quarantine`."
      - name: is_strict
        description: "Whether CCR012 and CCR013 were errors (Art. 291(5), 305)."
      - name: cap_keeps_variation_margin
        description: "Whether the cap counted variation margin (Art. 274(3))."
      - name: has_reports
        description: "Whether the returns were built (Art. 430)."
      - name: book
        description: "The book's folder, as given."
      - name: date_order
        description: "The reader's setting for dates, if given."
      - name: decimal_mark
        description: "The reader's setting for numbers, if given."
      - name: encoding
        description: "The reader's setting for text, if given."
      - name: version
        description: "The version of saccr, which fixes the models and the rule seeds."
      - name: format_version
        description: "The layout of this result file."
      - name: is_complete
        description: "False if errors were quarantined: the totals then leave something out."
