models:
  - name: saccr_collateral_items
    description: >
      One row per item of collateral: its set, whether it counts, and its ten-day haircuts (Art.
      197, 207(2), 224, 276(1)).

  - name: saccr_collateral_values
    description: >
      One row per item of collateral, valued at the margined and the unmargined horizon (Art. 276).

  - name: saccr_set_collateral
    description: >
      One row per netting set with collateral: C and NICA in both runs (Art. 272(12a), 275).
