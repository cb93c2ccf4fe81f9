models:
  - name: saccr_book_default_fund_contributions
    description: "One row per default fund that the bank contributes to (Art. 307). A CCP may have several."
    config: {meta: {table: default_fund_contributions, key: [contribution_id], required: false}}
    columns:
      - name: contribution_id
        description: "The contribution."
        config: {meta: {type: id, required: true}}
      - name: ccp_reference
        description: "A row of `counterparties`."
        config: {meta: {type: id, required: true}}
      - name: prefunded_amount
        description: "DF_i: paid in and not yet used (Art. 308(1))."
        config: {meta: {type: number, required: true, min: 0}}
      - name: unfunded_amount
        description: "Committed but not paid (Art. 309, 310)."
        config: {meta: {type: number, default: 0, min: 0}}
      - name: k_ccp
        description: "The CCP's hypothetical capital. Required for a QCCP (Art. 308(2))."
        config: {meta: {type: number, min: 0}}
      - name: df_ccp
        description: "The CCP's own pre-funded resources. Required for a QCCP."
        config: {meta: {type: number, min: 0}}
      - name: df_cm
        description: "All members' pre-funded contributions, the bank's included. Required for a QCCP."
        config: {meta: {type: number, min: 0}}
      - name: currency
        description: "Blank is the reporting currency."
        config: {meta: {type: currency}}
      - name: legal_entity
        description: "The group member that books it. Once any row names one, all must."
        config: {meta: {type: text}}
