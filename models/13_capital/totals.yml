models:
  - name: saccr_counterparty_capital
    description: "One row per counterparty with an exposure: its EAD and RWA (Art. 92, 273(6))."

  - name: saccr_total_capital
    description: "One row: the whole counterparty charge, and the output floor (Art. 92)."
