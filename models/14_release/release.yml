models:
  - name: saccr_calculation_findings
    description: "Warnings on collateral, reliefs and the simpler methods (Art. 274, 276, 281, 282)."

  - name: saccr_weight_findings
    description: >
      Warnings on standardised weights that were assumed, or claimed in vain (Art. 113-127).

  - name: saccr_guard_gate
    description: >
      Built only once every guard test has passed. Every published figure (Art. 274, 92) comes after
      it.

  - name: saccr_kept_rules
    description: "`saccr_rules` as of the last run that passed its guards (Art. 273-311)."

  - name: saccr_kept_plain_trades
    description: "`saccr_plain_trades` as of the last run that passed its guards (Art. 279a)."

  - name: saccr_kept_special_trades
    description: "`saccr_special_trades` as of the last run that passed its guards (Art. 279a)."

  - name: saccr_kept_trades
    description: "`saccr_trade_measures` as of the last run that passed its guards (Art. 279a-279c)."

  - name: saccr_kept_drivers
    description: "`saccr_risk_drivers` as of the last run that passed its guards (Art. 277, 277a)."

  - name: saccr_kept_margin_periods
    description: "`saccr_margin_periods` as of the last run that passed its guards (Art. 285)."

  - name: saccr_kept_addons
    description: >
      `saccr_hedging_set_addons` as of the last run that passed its guards (Art. 280a-280f).

  - name: saccr_kept_collateral
    description: "`saccr_collateral_values` as of the last run that passed its guards (Art. 276)."

  - name: saccr_kept_financing_positions
    description: "`saccr_financing_positions` as of the last run that passed its guards (Art. 224)."

  - name: saccr_kept_financing_exposures
    description: >
      `saccr_financing_exposures` as of the last run that passed its guards (Art. 220, 223).

  - name: saccr_kept_sets
    description: "`saccr_exposure_values` as of the last run that passed its guards (Art. 274)."

  - name: saccr_kept_weighted_sets
    description: "`saccr_weighted_sets` as of the last run that passed its guards (Art. 113, 151)."

  - name: saccr_kept_other_exposures
    description: >
      `saccr_other_exposures` as of the last run that passed its guards (Art. 307, 378, 379).

  - name: saccr_decided_trades
    description: >
      One row per trade leg, with the maturity factor of the run that decided its set's figure (Art.
      274(3)-(4), 279).
