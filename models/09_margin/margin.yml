models:
  - name: saccr_margin_periods
    description: >
      One row per netting set and margin agreement: threshold, margin period of risk and margined
      maturity factor (Art. 279c(1)(b), 285, 304(3)).

  - name: saccr_set_margining
    description: >
      One row per netting set: whether it is margined, divided or under a shared agreement, and its
      haircut horizons (Art. 274(4), 275, 276(3)).

  - name: saccr_collateral_values
    description: >
      One row per item of collateral, valued at the margined and the unmargined horizon (Art. 276).

  - name: saccr_set_collateral
    description: >
      One row per netting set with collateral: C and NICA in both calculations (Art. 272(12a), 275).
