models:
  - name: saccr_sided_trades
    description: "One row per trade: its value, and whether it is long (Art. 94(3), 273a(3))."

  - name: saccr_business_size
    description: "One row: the size of the derivatives business against its thresholds (Art. 273a)."
