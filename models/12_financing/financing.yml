models:
  - name: saccr_financing_sets
    description: >
      Each securities financing position with its netting set after the legal gate, and its
      liquidation period (Art. 196, 224(2), 285).

  - name: saccr_financing_positions
    description: "One row per securities financing position, with its haircuts (Art. 224, 299(2))."

  - name: saccr_financing_exposures
    description: >
      One row per securities financing set or unnetted trade: its exposure by the comprehensive
      method (Art. 220, 223).
