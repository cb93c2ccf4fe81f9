models:
  - name: saccr_risk_positions
    description: >
      Delta x adjusted notional x maturity factor of each trade leg, for the unmargined and the
      margined calculation (Art. 279).

  - name: saccr_addons_interest_rate
    description: >
      The add-on of each interest rate hedging set, across its three maturity buckets (Art. 280a).

  - name: saccr_addons_fx_and_other
    description: "The add-on of each currency pair and each other risk driver (Art. 280b, 280f)."

  - name: saccr_addons_credit_equity_commodity
    description: >
      The add-on of each credit, equity and commodity hedging set, across its names (Art.
      280c-280e).

  - name: saccr_addons_original_exposure
    description: "Potential exposure under the original exposure method (Art. 282(4))."

  - name: saccr_hedging_set_addons
    description: >
      One row per hedging set, and per sub-set of a divided netting set: its add-on in both calculations
      (Art. 274(4), 280a-280f).
