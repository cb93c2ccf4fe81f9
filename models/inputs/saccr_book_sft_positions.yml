models:
  - name: saccr_book_sft_positions
    description: "One row per amount of cash or security given or received in a securities financing transaction (Art. 220, 223)."
    config: {meta: {table: sft_positions, key: [position_id], required: false}}
    columns:
      - name: position_id
        description: "The position."
        config: {meta: {type: id, required: true}}
      - name: trade_id
        description: "The transaction that it belongs to."
        config: {meta: {type: id, required: true}}
      - name: netting_set_id
        description: "A row of `netting_sets` that has no derivatives."
        config: {meta: {type: id, required: true}}
      - name: transaction_type
        description: "Sets the liquidation period (Art. 224(2))."
        config:
          meta:
            type: choice
            required: true
            allowed:
              repo: [reverse_repo]
              securities_lending: [securities_borrowing]
              margin_loan: [margin_lending]
      - name: is_given
        description: "True: the bank handed it over. False: the bank received it."
        config: {meta: {type: flag, required: true}}
      - name: collateral_type
        description: "Sets eligibility and the haircut (Art. 197, 198, 224)."
        config:
          meta:
            type: choice
            required: true
            allowed:
              cash: []
              gold: []
              sovereign_debt: [government_bond, sovereign_bond]
              other_debt: [corporate_bond]
              securitisation: [securitization]
              main_index_equity: []
              other_listed_equity: []
              other: []
      - name: market_value
        description: "Before haircuts."
        config: {meta: {type: number, required: true, min: 0}}
      - name: currency
        description: "Currency of the position."
        config: {meta: {type: currency, required: true}}
      - name: security_id
        description: "Positions in one security net within a set (Art. 220(2)). Blank: the position nets with no other, unless it is cash or gold."
        config: {meta: {type: id}}
      - name: issuer_cqs
        description: "Debt: credit quality step 1 to 6, or a rating. Unrated debt is ineligible (Art. 197)."
        config: {meta: {type: rating}}
      - name: residual_maturity_years
        description: "Of the security. Required for rated debt (Art. 224)."
        config: {meta: {type: number, min: 0, max: 1000}}
