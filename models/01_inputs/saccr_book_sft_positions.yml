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
              commodity: [commodities]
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
        description: "Of the security. Rated debt needs this or `maturity_date` (Art. 224)."
        config: {meta: {type: number, min: 0, max: 1000}}
      - name: maturity_date
        description: "When the security matures, in place of `residual_maturity_years`."
        config: {meta: {type: date}}
      - name: debt_issuer
        description: >
          For the returns: who issued a debt security. Blank: sovereign debt is domestic if it is in the
          reporting currency, and other debt is a corporate bond.
        config:
          meta:
            type: choice
            allowed:
              domestic_sovereign: []
              other_sovereign: [foreign_sovereign]
              government_agency: [agency]
      - name: margin_type
        description: "For the returns: the position is margin, and not a leg of the transaction."
        config:
          meta:
            type: choice
            allowed:
              variation: [vm, variation_margin]
              independent: [im, ia, initial, initial_margin, independent_amount]
      - name: is_segregated
        description: "For the returns: that margin is bankruptcy remote (Art. 300(1)). It counts in the exposure all the same."
        config: {meta: {type: flag, default: false}}
      - name: cash_netting_group
        description: "Leverage: cash with one counterparty and one value here nets, as it meets Art. 429b(4). Blank is gross."
        config: {meta: {type: id}}
