models:
  - name: saccr_cva_hedges
    config: {access: public, contract: {enforced: true}}
    description: "One row per CVA hedge: what it is worth, and whether it counts (Art. 384, 386)."
    columns:
      - name: hedge_id
        data_type: string
        description: "The hedge."
      - name: counterparty_reference
        data_type: string
        description: "The counterparty that it hedges; null for an index."
      - name: relation
        data_type: string
        description: "As given."
      - name: treatment
        data_type: string
        description: "`counted`, or why not: `exempt_sets`, `no_exposure`, `ineligible`, `matured` or `simplified_method`."
      - name: notional
        data_type: double
        description: "In the reporting currency."
      - name: maturity
        data_type: double
        description: "In years. Merged positions in one index show their mean."
      - name: risk_weight
        data_type: double
        description: "Of the reference name, or the mean of an index."
      - name: correlation
        data_type: double
        description: "r, between the reference name and the counterparty."
      - name: hedge_value
        data_type: double
        description: "Weight x notional x discounted maturity, and for an index its factor."
