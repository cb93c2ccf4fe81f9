models:
  - name: saccr_input_errors
    description: >
      One row per error in the input to Art. 274. A stopped run fills this relation and leaves the
      others as they were.
    columns:
      - name: code
        description: "The kind of finding. `saccr_findings` lists each with its remedy."
      - name: severity
        description: "`ERROR` where a figure would be wrong or a guess, else `WARNING`."
      - name: category
        description: "The family of the code."
      - name: table_name
        description: "The input table, or `settings`."
      - name: row_key
        description: >
          The id of the row, or its line number where it has no id. Null for a whole table.
      - name: field_name
        description: "The column or setting."
      - name: expected_value
        description: "What was expected."
      - name: actual_value
        description: "What was found. Null for a blank."
      - name: netting_set_id
        description: "The stated netting set that the row belongs to, if any (Art. 272(4))."
      - name: counterparty_reference
        description: "The counterparty concerned, where known."
      - name: regulatory_reference
        description: "The article behind the finding, if there is one."
      - name: message
        description: "All of this as a sentence."
