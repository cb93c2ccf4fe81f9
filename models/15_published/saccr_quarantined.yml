models:
  - name: saccr_quarantined
    description: >
      One row per netting set, default fund contribution or failed trade that has no figure because
      of an error (Art. 272(4), 307, 378).
    columns:
      - name: table_name
        description: "The input table."
      - name: row_key
        description: "The id of the row."
      - name: counterparty_reference
        description: "The counterparty, where known."
