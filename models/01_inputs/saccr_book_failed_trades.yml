models:
  - name: saccr_book_failed_trades
    description: "One row per unsettled trade (Art. 378, 379)."
    config: {meta: {table: failed_trades, key: [failed_trade_id], required: false}}
    columns:
      - name: failed_trade_id
        description: "The trade."
        config: {meta: {type: id, required: true}}
      - name: counterparty_reference
        description: "A row of `counterparties`."
        config: {meta: {type: id, required: true}}
      - name: settlement_type
        description: "Delivery versus payment, or a free delivery whose first leg the bank has made."
        config:
          meta:
            type: choice
            required: true
            allowed:
              dvp: [delivery_versus_payment]
              free_delivery: [free]
      - name: working_days_past_due
        description: "Since settlement, or a free delivery's second leg, was due; 0 if not yet due."
        config: {meta: {type: integer, required: true, min: 0}}
      - name: is_buyer
        description: "The bank buys. Required for `dvp`."
        config: {meta: {type: flag}}
      - name: agreed_settlement_price
        description: "Required for `dvp`."
        config: {meta: {type: number, min: 0}}
      - name: current_market_value
        description: "Required for `dvp`."
        config: {meta: {type: number, min: 0}}
      - name: value_transferred
        description: "Required for `free_delivery`."
        config: {meta: {type: number, min: 0}}
      - name: current_positive_exposure
        description: "Replacement cost of a free delivery."
        config: {meta: {type: number, default: 0, min: 0}}
      - name: currency
        description: "Blank is the reporting currency."
        config: {meta: {type: currency}}
      - name: is_trading_book
        description: "For the returns."
        config: {meta: {type: flag, default: false}}
      - name: legal_entity
        description: "The group member that books it. Once any row names one, all must."
        config: {meta: {type: text}}
