models:
  - name: saccr_product_terms
    description: >
      One row per row of trades that is in a bank's terms or has a schedule, with the risk category,
      direction and periods that its product implies (Art. 277, 279a(2), 279b(1)(a)).

  - name: saccr_stated_trades
    description: "One row per row of trades, with its set, risk category and direction filled in (Art. 277, 279a(2))."

  - name: saccr_named_sets
    description: "One row per netting set of the book, and per trade that is under no netting agreement (Art. 272(4))."

  - name: saccr_leg_periods
    description: "One row per period of a cap or floor, and one for any other trade whose legs are made (Art. 274(6))."

  - name: saccr_mean_notionals
    description: "One row per period of a trade with a schedule: its time-weighted notional (Art. 279b(2)(a))."

  - name: saccr_made_legs
    description: "One row per plain leg made from a trade whose size or periods had to be worked out (Art. 274(6), 279b(2))."
