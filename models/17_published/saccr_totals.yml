models:
  - name: saccr_totals
    config: {access: public, contract: {enforced: true}}
    description: "One row: the whole counterparty charge (Art. 92)."
    columns:
      - name: ead
        data_type: double
        description: "The sum of `drawn_amount`, so after incurred CVA (Art. 273(6))."
      - name: rwa
        data_type: double
        description: "Risk-weighted assets (Art. 92)."
      - name: rwa_standardised
        data_type: double
        description: "RWA at standardised weights, for the output floor (Art. 92)."
      - name: output_floor_factor
        data_type: double
        description: "For the regime and year; null where there is no floor (Art. 92, 465)."
      - name: rwa_floored
        data_type: double
        description: >
          max(RWA, factor x standardised RWA). Indicative: the real floor bites on the whole firm
          (Art. 92).
