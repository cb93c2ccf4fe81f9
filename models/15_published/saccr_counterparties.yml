models:
  - name: saccr_counterparties
    description: "One row per counterparty that has an exposure (Art. 273(6))."
    columns:
      - name: counterparty_reference
        description: "The counterparty (Art. 273(6))."
      - name: name
        description: "As the book gives it."
      - name: entity_type
        description: "As the book gives it (Art. 112)."
      - name: ead
        description: "The sum of `drawn_amount`, so after incurred CVA (Art. 273(6))."
      - name: rwa
        description: "Risk-weighted assets (Art. 113, 151)."
      - name: rwa_standardised
        description: "RWA at standardised weights, for the output floor (Art. 92)."
      - name: is_complete
        description: "False if any of the counterparty's business is in quarantine."
