models:
  - name: saccr_left_out
    config: {access: public, contract: {enforced: true}}
    description: >
      One row per netting set, default fund contribution or failed trade that the run's scope of legal
      entities leaves out (Art. 6, 11).
    columns:
      - name: table_name
        data_type: string
        description: "The input table."
      - name: row_key
        data_type: string
        description: "The id of the row."
      - name: legal_entity
        data_type: string
        description: "The group member that books it."
      - name: counterparty_reference
        data_type: string
        description: "The counterparty."
      - name: counterparty_legal_entity
        data_type: string
        description: "The group member that the counterparty is, if any."
      - name: reason
        data_type: string
        description: "`other_member`: it is booked outside the scope. `between_members`: both sides are in scope."
      - name: trade_rows
        data_type: bigint
        description: "The set's rows in `trades`."
      - name: mtm_value
        data_type: double
        description: "Their market value, in the reporting currency."
