models:
  - name: saccr_risk_drivers
    description: >
      One row per trade profile: its hedging set, risk factor and coefficient (Art. 277, 277a, 280).

  - name: saccr_trade_terms
    description: >
      One row per trade leg, with amounts in the reporting currency and periods in years (Art. 279b,
      279c).

  - name: saccr_supervisory_durations
    description: "Adds the supervisory duration of interest rate and credit trades (Art. 279b(1)(a))."

  - name: saccr_maturity_factors
    description: "Adds the unmargined maturity factor and the maturity bucket (Art. 279c, 280a(3))."

  - name: saccr_plain_trades
    description: "One row per leg of a linear trade, whose delta is +1 or -1 (Art. 279a(1)(c))."

  - name: saccr_supervisory_deltas
    description: "Adds the supervisory delta of options and special trades (Art. 279a, 281(2), 282(4))."

  - name: saccr_plain_options
    description: "One row per option with no special term, with its supervisory delta (Art. 279a(1)(a))."

  - name: saccr_special_legs
    description: "The legs that have a term that most lack, before any cap or joining (Art. 279a)."

  - name: saccr_special_trades
    description: >
      One row per leg of a tranche, or of another trade with a term that most lack,
      with its supervisory delta (Art. 279a(1)(a)-(b)).

  - name: saccr_trade_measures
    description: >
      One row per trade leg: adjusted notional, delta, unmargined maturity factor and maturity
      bucket (Art. 279a-279c, 280a(3)).

  - name: saccr_set_totals
    description: >
      One row per netting set after the gates: market value, trade count and maturities (Art.
      272(12)).

  - name: saccr_digital_caps
    description: "One row per pair of options whose add-on is capped at the payoff of their digital (CRE52.42(3))."
