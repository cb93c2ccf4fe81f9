models:
  - name: saccr_leverage_collateral
    description: "One row per item of collateral: its value for leverage (Art. 429c(3)-(4a))."

  - name: saccr_leverage_derivatives
    description: "One row per netting set of derivatives: its RC, multiplier and add-on for leverage (Art. 429c)."

  - name: saccr_leverage_exemptions
    description: "One row per netting set: any exemption from the exposure measure (Art. 429a)."

  - name: saccr_leverage_notionals
    description: "One row per credit trade, name, side and tranche: its effective notional (Art. 429d(2))."

  - name: saccr_leverage_protection
    description: "One row per trade and name of protection written, or bought to offset it (Art. 429d)."

  - name: saccr_leverage_financing
    description: "One row per financing set: its assets and add-on (Art. 429b, 429e)."

  - name: saccr_leverage_sets
    description: "One row per netting set: its leverage exposure (Art. 429(4))."
