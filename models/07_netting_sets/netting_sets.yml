models:
  - name: saccr_accepted_sets
    description: "The stated sets that are not in quarantine (Art. 272(4))."

  - name: saccr_collateral_items
    description: >
      One row per item of collateral: its set, whether it counts, and its ten-day haircuts (Art.
      197, 207(2), 224, 276(1)).

  - name: saccr_gated_sets
    description: "One row per netting set of derivatives after both gates (Art. 272(4), 291(5)(a))."

  - name: saccr_gated_trades
    description: >
      One row per trade leg, with the netting set that it ends up in (Art. 272(4), 274(4)).

  - name: saccr_plain_legs
    description: "One row per leg in plain terms, as given or as made, with its periods in years (Art. 279b, 279c)."
