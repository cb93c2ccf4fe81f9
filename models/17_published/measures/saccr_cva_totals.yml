models:
  - name: saccr_cva_totals
    config: {access: public, contract: {enforced: true}}
    description: "One row: CVA capital, and its sum with default risk (Art. 92, 384, 385)."
    columns:
      - name: method
        data_type: string
        description: "`basic` or `simplified`, as `saccr_cva_method` gives it."
      - name: version
        data_type: string
        description: "`reduced`, `full` where a hedge counts, `standardised` for the old method, or `simplified`."
      - name: counterparty_count
        data_type: bigint
        description: "The counterparties that have a covered set."
      - name: ead
        data_type: double
        description: "The exposure of the covered sets, before incurred CVA."
      - name: scva
        data_type: double
        description: "The sum of the stand-alone charges (Art. 384(2))."
      - name: single_name_hedges
        data_type: double
        description: "The sum of SNH (Art. 384(2))."
      - name: index_hedges
        data_type: double
        description: "IH (Art. 384(2))."
      - name: k_reduced
        data_type: double
        description: "The root with no hedges, before the scale of 0.65 or 2.33."
      - name: k_hedged
        data_type: double
        description: "The root with hedges, before that scale."
      - name: covered_rwa
        data_type: double
        description: "The default-risk RWA of the covered sets, on which the simplified method rests (Art. 385)."
      - name: uncleared_notional
        data_type: double
        description: "Of the derivatives that no CCP clears, which limits the simplified method under `uk_basel31` and `bcbs`."
      - name: transitional_scalar
        data_type: double
        description: "The UK's discount scalar, or 1 (CVA Risk 7.1(2))."
      - name: capital
        data_type: double
        description: "The own funds requirement for CVA risk."
      - name: rwa
        data_type: double
        description: "12.5 x capital (Art. 92(6)(b))."
      - name: capital_with_exempt
        data_type: double
        description: "The capital if the sets with a `cva_exemption` were covered too (Art. 382(4b))."
      - name: exempt_capital
        data_type: double
        description: "What those sets would add: `capital_with_exempt` less `capital`."
      - name: default_risk_rwa
        data_type: double
        description: "`saccr_totals.rwa`."
      - name: combined_rwa
        data_type: double
        description: "Default risk and CVA together."
      - name: combined_rwa_standardised
        data_type: double
        description: "The same at standardised weights (Art. 92(5))."
      - name: combined_rwa_floored
        data_type: double
        description: "max(combined RWA, factor x its standardised twin). Indicative: the real floor bites on the whole firm (Art. 92(3))."
      - name: is_complete
        data_type: boolean
        description: "False if an input error kept anything out of the run."
