models:
  - name: saccr_netting_sets
    config: {access: public, contract: {enforced: true}}
    description: >
      One row per netting set of derivatives after the gates. A column with no `_margined` or
      `_unmargined` ending shows the calculation that decided the figure (Art. 274-278).
    columns:
      - name: netting_set_id
        data_type: string
        description: >
          The netting set after the gates (Art. 272(4), 291(5)(a)). A carved-out trade's ends in
          `__split__<trade>`, `__wwr__<trade>` or both.
      - name: original_netting_set_id
        data_type: string
        description: "The netting set as the book states it (Art. 272(4))."
      - name: counterparty_reference
        data_type: string
        description: "The counterparty (Art. 273(6))."
      - name: trade_count
        data_type: bigint
        description: "Trades, each counted once however many legs it has (Art. 285(3)(a))."
      - name: is_margined
        data_type: boolean
        description: "The bank receives variation margin on some or all of the set (Art. 272(7a))."
      - name: margin_agreement_id
        data_type: string
        description: "The set's own agreement, if it is margined under one (Art. 272(7))."
      - name: mpor_days
        data_type: int
        description: >
          Margin period of risk in business days; the longest, if there are several (Art. 285).
      - name: margin_threshold
        data_type: double
        description: "TH, summed over the set's agreements (Art. 275(2))."
      - name: minimum_transfer_amount
        data_type: double
        description: "MTA, summed over the set's agreements (Art. 275(2))."
      - name: v_net
        data_type: double
        description: "V: net market value (Art. 272(12))."
      - name: c_net
        data_type: double
        description: >
          C: net collateral after haircuts, positive when held. Under a shared agreement, the set's
          own NICA (Art. 276, 278(3)).
      - name: nica
        data_type: double
        description: "The part of C that is not variation margin (Art. 272(12a))."
      - name: rc_margined
        data_type: double
        description: >
          max(V - C, TH + MTA - NICA, 0), or the set's part of a shared agreement's (Art.
          275(2)-(3)).
      - name: rc_unmargined
        data_type: double
        description: "max(V - C, 0), with C as the unmargined calculation counts it (Art. 275(1))."
      - name: rc
        data_type: double
        description: "Replacement cost (Art. 275)."
      - name: addon_margined
        data_type: double
        description: "The aggregate add-on of the margined calculation (Art. 278(1))."
      - name: addon_unmargined
        data_type: double
        description: "The aggregate add-on of the unmargined calculation (Art. 278(1))."
      - name: addon_aggregate
        data_type: double
        description: "The sum of the hedging sets' add-ons (Art. 278(1))."
      - name: pfe_multiplier
        data_type: double
        description: "Between 0.05 and 1 (Art. 278(3))."
      - name: pfe_addon
        data_type: double
        description: "PFE: multiplier x aggregate add-on (Art. 278(1))."
      - name: alpha
        data_type: double
        description: "1.4, or 1 where the UK rules reduce it (Art. 274(2))."
      - name: alpha_addon
        data_type: double
        description: >
          This year's share of the UK alpha add-on; it is in the EAD of both calculations (Art. 274(2A)).
      - name: ead_margined
        data_type: double
        description: "Alpha x (RC + PFE) in the margined calculation; null if there is none (Art. 274(2))."
      - name: ead_unmargined
        data_type: double
        description: >
          The same with no margin agreement: the cap. Null where no cap applies (Art. 274(3)).
      - name: ead_basis
        data_type: string
        description: >
          What decided the figure: `unmargined`, `margined`, `capped` (Art. 274(3)),
          `shared_agreement` (Art. 275(3)), `sold_options` (Art. 274(5)), `unpaid_premium` (Art.
          274(7)), `jump_to_default` (Art. 291(5)) or `agency_cleared` (Art. 306(1)(c)).
      - name: ead_ccr
        data_type: double
        description: "The exposure value, before incurred CVA (Art. 274)."
      - name: wwr_lgd_override
        data_type: double
        description: "1 on a set carved out for specific wrong-way risk, else null (Art. 291(5)(c))."
