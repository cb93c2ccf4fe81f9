models:
  - name: saccr_decided_trades
    description: >
      One row per trade leg, with the maturity factor of the calculation that decided its set's figure (Art.
      274(3)-(4), 279).
