models:
  - name: saccr_book_netting_sets
    description: "One row per netting set, as the bank's agreements define it (Art. 272(4))."
    config: {meta: {table: netting_sets, key: [netting_set_id], required: true}}
    columns:
      - name: netting_set_id
        description: "The netting set."
        config: {meta: {type: id, required: true}}
      - name: counterparty_reference
        description: "A row of `counterparties`."
        config: {meta: {type: id, required: true}}
      - name: is_legally_enforceable
        description: "Netting is recognised (Art. 295-297). No trade nets until this is true."
        config: {meta: {type: flag, default: false}}
      - name: margin_agreement_id
        description: "A row of `margin_agreements`. Several sets of one counterparty may name one agreement (Art. 275(3))."
        config: {meta: {type: id}}
      - name: is_margined
        description: "Blank: margined if the set names an agreement. False with an agreement: only the bank posts. False makes a margin loan secured lending (Art. 192)."
        config: {meta: {type: flag}}
      - name: settlement_currency
        description: "Collateral in any other currency takes the mismatch haircut (Art. 223(1)). Blank is the reporting currency."
        config: {meta: {type: currency}}
      - name: is_illiquid
        description: "The set holds illiquid collateral or a trade that is hard to replace (Art. 285(3)(b))."
        config: {meta: {type: flag, default: false}}
      - name: had_over_5000_trades
        description: "The set had over 5,000 trades at any time last quarter (Art. 285(3)(a)). Today's count is taken from the book."
        config: {meta: {type: flag, default: false}}
      - name: has_general_wwr_flag
        description: "General wrong-way risk. It gives a finding and changes no figure (Art. 291(1)(a))."
        config: {meta: {type: flag, default: false}}
      - name: ccp_reference
        description: "The CCP behind a client-cleared set or one that faces a client, as a row of `counterparties`; an error on a bilateral set. Blank is the counterparty itself."
        config: {meta: {type: id}}
      - name: has_segregation
        description: "Client clearing: the bank's positions and assets are kept apart from the member's and its other clients' (Art. 305(2)(a)). Blank means not assessed."
        config: {meta: {type: flag}}
      - name: has_portability
        description: "Client clearing: the positions can move to another member (Art. 305(2)(b)). Blank means not assessed."
        config: {meta: {type: flag}}
      - name: has_legal_opinion
        description: "Client clearing: a legal review supports the protection (Art. 305(2)(c)). Blank means not assessed."
        config: {meta: {type: flag}}
      - name: has_joint_default_protection
        description: "Client clearing: the bank is protected against the joint default of the member and another client (Art. 305(3)). Blank follows `has_segregation`."
        config: {meta: {type: flag}}
      - name: is_facing_client
        description: "The bank is the clearing member and this counterparty its client (Art. 304)."
        config: {meta: {type: flag, default: false}}
      - name: is_agency_cleared
        description: "Cleared for a client whom the bank need not make whole (Art. 306(1)(c))."
        config: {meta: {type: flag, default: false}}
      - name: alpha_addon_base
        description: "The UK alpha add-on as frozen at 2027-01-01, in the reporting currency (Art. 274(2A)). Only for trades made before 2027 with a pension scheme, or a non-financial below the clearing threshold. Unused in other regimes."
        config: {meta: {type: number, min: 0}}
      - name: is_trading_book
        description: "Every trade is in the trading book, which widens eligible collateral (Art. 276(1)(a), 299(2))."
        config: {meta: {type: flag, default: false}}
      - name: effective_maturity
        description: "IRB: the maturity in years, where the bank supplies it (Art. 162)."
        config: {meta: {type: number, min: 0, max: 1000}}
      - name: is_subordinated
        description: "IRB: the claim is subordinated (Art. 161(1))."
        config: {meta: {type: flag, default: false}}
      - name: maturity_floor
        description: "IRB: claims a floor below one year. `collateralised`: netted and nearly fully collateralised (Art. 162(2)(c)-(d)). `daily`: also remargined and revalued daily, which the agreement must bear out (Art. 162(3))."
        config:
          meta:
            type: choice
            allowed:
              collateralised: [collateralized]
              daily: []
      - name: bears_cva_capital
        description: "IRB: the set bears BA-CVA or SA-CVA capital, which caps its maturity at one year where the regime allows (Art. 162(2)(i)). CVA: it brings a financing, exchange-traded or exempt set into the charge (Art. 382(2), (4a))."
        config: {meta: {type: flag, default: false}}
      - name: is_short_term
        description: "Claims the short-term weight of an institution or public sector entity: every trade meets the three-month test (Art. 116(3), 120(2), 121)."
        config: {meta: {type: flag, default: false}}
      - name: is_own_currency_funded
        description: "Claims the weight of a domestic sovereign or region, denominated and funded in its own currency: sterling, under the UK rules (Art. 114(4), 115(5))."
        config: {meta: {type: flag, default: false}}
      - name: legal_entity
        description: "The group member that books it. Once any row names one, all must."
        config: {meta: {type: text}}
      - name: incurred_cva
        description: "This set's part of the counterparty's incurred CVA, in the reporting currency, in place of the amount in `counterparties`. It follows the set in and out of scope (Art. 273(6))."
        config: {meta: {type: number, min: 0}}
      - name: cva_exemption
        description: "CVA: every trade of the set is exempt on this ground (Art. 382(4)). Under `uk_basel31` all but `intragroup` claim the transitional for trades made before 2027. Unused under `bcbs`."
        config:
          meta:
            type: choice
            allowed:
              non_financial: []
              non_financial_third_country: []
              intragroup: []
              pension: []
              sovereign: []
      - name: cva_maturity
        description: "CVA: the maturity in years (Art. 384(2)). Blank is the mean of the trades. A derivative that is carved out from among others takes its own life. Required for a financing set that bears CVA capital."
        config: {meta: {type: number, min: 0, max: 1000}}
      - name: is_indemnifying_agent
        description: "Leverage: in this financing set the bank is an agent, and guarantees only the shortfall (Art. 429e(7)(a))."
        config: {meta: {type: flag, default: false}}
