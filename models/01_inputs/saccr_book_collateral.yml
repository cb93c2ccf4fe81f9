models:
  - name: saccr_book_collateral
    description: "One row per item of collateral held or posted against derivatives (Art. 276)."
    config: {meta: {table: collateral, key: [collateral_id], required: false}}
    columns:
      - name: collateral_id
        description: "The item."
        config: {meta: {type: id, required: true}}
      - name: netting_set_id
        description: "The set that it secures. Give this or `margin_agreement_id`."
        config: {meta: {type: id}}
      - name: margin_agreement_id
        description: "The agreement that it is held under."
        config: {meta: {type: id}}
      - name: margin_type
        description: "Variation margin, or any other collateral (Art. 276(1))."
        config:
          meta:
            type: choice
            required: true
            allowed:
              variation: [vm, variation_margin]
              independent: [im, ia, initial, initial_margin, independent_amount]
      - name: collateral_type
        description: "Sets eligibility and the haircut (Art. 197, 224)."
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
        description: "Currency of the item."
        config: {meta: {type: currency, required: true}}
      - name: is_posted
        description: "True: the bank posted it. False: the bank holds it."
        config: {meta: {type: flag, required: true}}
      - name: is_segregated
        description: "Segregated and bankruptcy remote (Art. 276(1)(g))."
        config: {meta: {type: flag, default: false}}
      - name: issuer_cqs
        description: "Debt: credit quality step 1 to 6, or a rating. Unrated debt is ineligible (Art. 197)."
        config: {meta: {type: rating}}
      - name: residual_maturity_years
        description: "Of the security. Rated debt needs this or `maturity_date` (Art. 224)."
        config: {meta: {type: number, min: 0, max: 1000}}
      - name: maturity_date
        description: "When the security matures, in place of `residual_maturity_years`."
        config: {meta: {type: date}}
      - name: issuer_reference
        description: "The issuer. The counterparty's own paper is ineligible (Art. 207(2))."
        config: {meta: {type: id}}
      - name: haircut
        description: "The bank's own total haircut. The supervisory one is its floor."
        config: {meta: {type: number, min: 0, max: 1}}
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
      - name: is_leverage_eligible
        description: "Leverage: this cash variation margin meets the five conditions of Art. 429c(3). Blank is false if it is held, and true if it is posted."
        config: {meta: {type: flag}}
