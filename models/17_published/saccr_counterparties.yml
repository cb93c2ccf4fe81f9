models:
  - name: saccr_counterparties
    config: {access: public, contract: {enforced: true}}
    description: "One row per counterparty that has an exposure (Art. 273(6))."
    columns:
      - name: counterparty_reference
        data_type: string
        description: "The counterparty (Art. 273(6))."
      - name: name
        data_type: string
        description: "As the book gives it."
      - name: entity_type
        data_type: string
        description: "As the book gives it (Art. 112)."
      - name: ead
        data_type: double
        description: "The sum of `drawn_amount`, so after incurred CVA (Art. 273(6))."
      - name: rwa
        data_type: double
        description: "Risk-weighted assets (Art. 113, 151)."
      - name: rwa_standardised
        data_type: double
        description: "RWA at standardised weights, for the output floor (Art. 92)."
      - name: is_complete
        data_type: boolean
        description: "False if any of the counterparty's business is in quarantine."
