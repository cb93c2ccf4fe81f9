models:
  - name: saccr_book_notional_schedules
    description: "One row per change in the notional of an amortising or accreting trade (Art. 279b(2)(a))."
    config: {meta: {table: notional_schedules, key: [trade_id, leg_id, from_date], required: false}}
    columns:
      - name: trade_id
        description: "A row of `trades`. Its own notional holds until the first date here."
        config: {meta: {type: id, required: true}}
      - name: leg_id
        description: "The leg, where the trade's row has one."
        config: {meta: {type: id}}
      - name: from_date
        description: "The day from which this notional holds."
        config: {meta: {type: date, required: true}}
      - name: notional
        description: "In the trade's `currency`. Units and a second FX leg change in proportion."
        config: {meta: {type: number, required: true, min: 0}}
