models:
  - name: saccr_diagnostics
    config: {access: public, contract: {enforced: true}}
    description: >
      One row per finding, error or warning. Each names its own article; the gates give Art. 272(4)
      and 291.
    columns:
      - name: code
        data_type: string
        description: "The kind of finding. `saccr_findings` lists each with its remedy."
      - name: severity
        data_type: string
        description: "`ERROR` where a figure would be wrong or a guess, else `WARNING`."
      - name: category
        data_type: string
        description: "The family of the code."
      - name: table_name
        data_type: string
        description: "The input table, or `settings`."
      - name: row_key
        data_type: string
        description: >
          The id of the row, or its line number where it has no id. Null for a whole table.
      - name: field_name
        data_type: string
        description: "The column or setting."
      - name: expected_value
        data_type: string
        description: "What was expected."
      - name: actual_value
        data_type: string
        description: "What was found. Null for a blank."
      - name: netting_set_id
        data_type: string
        description: "The stated netting set that the row belongs to, if any (Art. 272(4))."
      - name: counterparty_reference
        data_type: string
        description: "The counterparty concerned, where known."
      - name: regulatory_reference
        data_type: string
        description: "The article behind the finding, if there is one."
      - name: message
        data_type: string
        description: "All of this as a sentence."
