models:
  - name: saccr_cva_names
    description: "One row per counterparty: its CVA sector, weight and alpha (Art. 384(2))."

  - name: saccr_cva_scope
    description: "One row per netting set: whether CVA capital covers it, and its own maturity (Art. 382)."

  - name: saccr_cva_sets
    description: "One row per netting set: its part of the stand-alone charge (Art. 384(2))."

  - name: saccr_cva_hedge_values
    description: "One row per hedge: its value against CVA, and whether it counts (Art. 384(2), 386)."

  - name: saccr_cva_positions
    description: "One row per scope and counterparty, and one for the index hedges: SCVA, SNH, HMA and IH (Art. 384(2))."

  - name: saccr_cva_charges
    description: "One row for the covered sets, and one with the exempt sets too: the sums, roots and charge (Art. 382(4b), 384, 385)."

  - name: saccr_cva_capital
    description: "One row: CVA capital after any discount scalar, and its sum with default risk (Art. 92, 384)."

  - name: saccr_cva_contributions
    description: "One row per covered counterparty: its part of CVA capital (Art. 384)."
