models:
  - name: saccr_quarantined
    config: {access: public, contract: {enforced: true}}
    description: >
      One row per netting set, default fund contribution or failed trade that has no figure because
      of an error (Art. 272(4), 307, 378).
    columns:
      - name: table_name
        data_type: string
        description: "The input table."
      - name: row_key
        data_type: string
        description: "The id of the row."
      - name: counterparty_reference
        data_type: string
        description: "The counterparty, where known."
