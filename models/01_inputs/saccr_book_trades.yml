models:
  - name: saccr_book_trades
    description: "One row per trade leg. Derivatives and long settlement transactions (Art. 271)."
    config: {meta: {table: trades, key: [trade_id, leg_id], required: true}}
    columns:
      - name: trade_id
        description: "The trade. Unique together with `leg_id`."
        config: {meta: {type: id, required: true}}
      - name: leg_id
        description: "Tells apart the legs of a trade with several risk drivers or option parts (Art. 274(6), 277(3)). The trade's value is the sum of its legs, it counts as one trade, and the gates keep it whole."
        config: {meta: {type: id}}
      - name: netting_set_id
        description: "A row of `netting_sets`. It may be blank where `counterparty_reference` is given."
        config: {meta: {type: id, required: true, required_unless: counterparty_reference}}
      - name: asset_class
        description: "The risk category (Art. 277). It may be blank where `product` is given."
        config:
          meta:
            type: choice
            required: true
            required_unless: product
            allowed:
              interest_rate: [ir, rates, rate, interest_rates]
              fx: [foreign_exchange, forex, currency]
              credit: [cr]
              equity: [eq, equities]
              commodity: [co, com, commodities]
              other: [other_risks]
      - name: is_long
        description: "The trade gains when its risk driver rises: it pays fixed, receives FX leg 1 or buys protection. For an option: bought (Art. 279a(2)). It may be blank where `product` and `side` are given."
        config:
          meta:
            type: flag
            required: true
            required_unless: product
            words: {long: true, short: false}
            # A bought bond future is short rates, so these say nothing certain about a linear trade.
            option_words: {buy: true, bought: true, b: true, sell: false, sold: false, s: false}
      - name: mtm_value
        description: "Market value, positive when the counterparty owes (Art. 272(12))."
        config: {meta: {type: number, required: true}}
      - name: mtm_currency
        description: "Currency of `mtm_value`, `jump_to_default_exposure` and `unpaid_premium`. Blank is the reporting currency."
        config: {meta: {type: currency}}
      - name: currency
        description: "Currency of the notional or price; for FX, of leg 1."
        config: {meta: {type: currency, required: true}}
      - name: notional
        description: "Required unless units and price, or `digital_payoff`, are given (Art. 279b)."
        config: {meta: {type: number, min: 0}}
      - name: number_of_units
        description: "Equity, commodity and other risks. Units and price win over the notional (Art. 279b(1)(c))."
        config: {meta: {type: number, min: 0}}
      - name: market_price
        description: "Price of one unit, in `currency`."
        config: {meta: {type: number, min: 0}}
      - name: currency_leg2
        description: "The other currency. Required for FX. An FX trade in XAU, XAG, XPT or XPD is taken as a metal."
        config: {meta: {type: currency}}
      - name: notional_leg2
        description: "The other FX leg. Without it, leg 1 gives the size (Art. 279b(1)(b))."
        config: {meta: {type: number, min: 0}}
      - name: maturity_date
        description: "M: when the last obligation ends (Art. 279c(1)). Give this or `maturity_years`, unless the product takes M from another term."
        config: {meta: {type: date, required_unless: [maturity_years, product]}}
      - name: maturity_years
        description: "M in years."
        config: {meta: {type: number, min: -1000, max: 1000}}
      - name: start_date
        description: "S: the first fixing or payment (Art. 279b(1)(a)). Blank or past means 0. A past date also tests `is_short_term`."
        config: {meta: {type: date}}
      - name: start_years
        description: "S in years."
        config: {meta: {type: number, min: -1000, max: 1000}}
      - name: end_date
        description: "E: the last payment of the trade or its underlying (Art. 279b(1)(a)). Blank means M."
        config: {meta: {type: date}}
      - name: end_years
        description: "E in years."
        config: {meta: {type: number, min: -1000, max: 1000}}
      - name: option_type
        description: "A payer swaption is a call; `payer` and `receiver` serve with the product `swaption`. An FX option is on leg 1, priced in leg 2. Give type, strike, price and expiry, or none of them (Art. 279a(1)(a))."
        config:
          meta:
            type: choice
            allowed:
              call: [c]
              put: [p]
              payer: []
              receiver: []
      - name: option_strike
        description: "K. Outside interest rates it may be 0."
        config: {meta: {type: number}}
      - name: option_underlying_price
        description: "P: the spot or forward price or rate."
        config: {meta: {type: number}}
      - name: option_expiry_date
        description: "T: the latest exercise date."
        config: {meta: {type: date}}
      - name: option_expiry_years
        description: "T in years."
        config: {meta: {type: number, min: -1000, max: 1000}}
      - name: option_shift
        description: "λ, added to P and K. Blank is the EU formula under `eu_crr3`, else 0. The UK and Basel expect one value for all options on an underlying."
        config: {meta: {type: number, min: 0}}
      - name: cdo_attachment
        description: "Attachment point A of a credit tranche (Art. 279a(1)(b))."
        config: {meta: {type: number, min: 0, max: 1}}
      - name: cdo_detachment
        description: "Detachment point D, above A."
        config: {meta: {type: number, min: 0, max: 1}}
      - name: reference_entity
        description: "The issuer or index; required for credit and equity. For `other` it names the risk driver. Case and repeated spaces do not matter."
        config: {meta: {type: text}}
      - name: is_index
        description: "The reference is an index or basket (Art. 280c, 280d)."
        config: {meta: {type: flag, default: false}}
      - name: reference_cqs
        description: "Credit quality step 1 to 6 or a rating; for an index also `IG` or `SG`. A blank single name is unrated, which is an error under `bcbs` (Art. 280c(5))."
        config: {meta: {type: rating}}
      - name: reference_factor
        description: "For a credit basket that is no listed index: the factors of its names, weighted by notional, such as 0.0072. It needs `is_index`, and takes the place of `reference_cqs` (Art. 280c(5)(b))."
        config: {meta: {type: number, min: 0.0038, max: 0.06}}
      - name: commodity_type
        description: "Required for a commodity (Art. 277a(1)(e))."
        config:
          meta:
            type: choice
            allowed:
              energy: []
              electricity: [power]
              metals: [metal]
              agricultural: [agriculture]
              climate: [climatic]
              other: []
      - name: commodity_reference
        description: "What nets in full, such as `crude oil`. Required for a commodity; case and repeated spaces do not matter (Art. 280e(2))."
        config: {meta: {type: text}}
      - name: is_inflation
        description: "An interest rate trade on inflation (Art. 277(4)(a))."
        config: {meta: {type: flag, default: false}}
      - name: is_volatility
        description: "The risk driver is a volatility or correlation (Art. 277a(2)(a))."
        config: {meta: {type: flag, default: false}}
      - name: basis_pair
        description: "`A/B` for a basis trade. `B/A` is the same hedging set with the other sign. Unused on a trade in two currencies (Art. 277a(2)(b))."
        config: {meta: {type: text}}
      - name: is_specific_wwr
        description: "Specific wrong-way risk: the trade leaves its set (Art. 291(5))."
        config: {meta: {type: flag, default: false}}
      - name: jump_to_default_exposure
        description: "The loss if the connected issuer defaults (Art. 291(5)(b), (e)). Legs add up."
        config: {meta: {type: number, min: 0}}
      - name: is_legally_enforceable
        description: "False takes this one trade out of its set (Art. 274(1))."
        config: {meta: {type: flag, default: true}}
      - name: is_client_cleared
        description: "The bank is a client of a clearing member (Art. 305). The same for every trade of a set."
        config: {meta: {type: flag, default: false}}
      - name: is_exchange_traded
        description: "Traded on a recognised exchange. For the simpler methods and the returns (Art. 281(2), 282)."
        config: {meta: {type: flag, default: false}}
      - name: transaction_type
        description: "`sft` is an error: securities financing goes in `sft_positions`."
        config:
          meta:
            type: choice
            default: derivative
            allowed:
              derivative: []
              long_settlement: []
              sft: []
      - name: margin_agreement_id
        description: "The trade falls under another agreement than its set's (Art. 274(4))."
        config: {meta: {type: id}}
      - name: is_margined
        description: "False: the trade falls under no agreement. Blank follows the set."
        config: {meta: {type: flag}}
      - name: unpaid_premium
        description: "On a sold option, 0 claims an exposure of zero (Art. 274(5)). On sold protection, the amount caps the exposure (Art. 274(7)). Legs add up."
        config: {meta: {type: number, min: 0}}
      - name: product
        description: "What the trade is, such as `swap` or `cap`: a row of the seed `saccr_products`. With `side` it gives the risk category, direction and periods."
        config: {meta: {type: text}}
      - name: side
        description: "The bank's side of the product. A swap pays or receives fixed; the rest are bought or sold."
        config:
          meta:
            type: choice
            allowed:
              buy: [bought, b]
              sell: [sold, s]
              pay_fixed: []
              receive_fixed: []
      - name: counterparty_reference
        description: "A row of `counterparties`. With no `netting_set_id`, the trade is a set of its own, `<counterparty>__trade__<trade>` (Art. 272(4)). With one, the two must agree."
        config: {meta: {type: id}}
      - name: is_cash_settled
        description: "A swaption that is settled in cash matures at its expiry (Art. 279c(1)(a))."
        config: {meta: {type: flag}}
      - name: option_frequency_months
        description: "The length of each period of a cap or floor. Each period that has yet to fix becomes an option (Art. 274(6))."
        config: {meta: {type: integer, min: 1, max: 120}}
      - name: digital_payoff
        description: "What a digital option pays, in place of a notional. It is in `currency`, or for FX in `currency_leg2` (Art. 274(6))."
        config: {meta: {type: number, min: 0}}
      - name: notional_multiple
        description: "Gearing times the exchanges of principal still to come, unless the notional holds them already. Blank is 1 (Art. 279b(2)(b)-(c))."
        config: {meta: {type: number, min: 0, max: 10000}}
      - name: next_reset_date
        description: "When a trade that is settled to market is next paid and reset to zero. It replaces M in the maturity factor alone (Art. 279c(2))."
        config: {meta: {type: date}}
      - name: next_reset_years
        description: "The same in years."
        config: {meta: {type: number, min: -1000, max: 1000}}
      - name: nth_to_default
        description: "The default in a basket that triggers the protection. With `basket_size` it gives the tranche's points (Art. 279a(1)(b))."
        config: {meta: {type: integer, min: 1}}
      - name: basket_size
        description: "The number of names in that basket."
        config: {meta: {type: integer, min: 1}}
      - name: reference_volatility
        description: "The volatility or variance that an equity or commodity trade refers to, such as 0.2. It multiplies the notional under `bcbs` alone (CRE52.36)."
        config: {meta: {type: number, min: 0, max: 5}}
      - name: legal_entity
        description: "The group member that books a trade with no netting set. In a set, the two must agree."
        config: {meta: {type: text}}
      - name: credit_offset_group
        description: "Leverage: protection bought may offset protection written with the same value here, which vouches for like terms (Art. 429d(3)). The name, tranche, maturity and wrong-way risk are tested."
        config: {meta: {type: id}}
      - name: is_internal_hedge
        description: "Size test: a credit derivative that is an internal hedge of the banking book (Art. 273a(3)(c))."
        config: {meta: {type: flag, default: false}}
      - name: credit_derivative_type
        description: "C 34.09 and CCR6: the kind of a credit derivative. Blank follows its terms, which never show a total return swap."
        config:
          meta:
            type: choice
            allowed:
              total_return_swap: []
              other: []
