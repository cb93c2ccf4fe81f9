models:
  - name: saccr_collateral
    config: {access: public, contract: {enforced: true}}
    description: >
      One row per item of collateral, with its haircuts in the margined and the unmargined calculation (Art.
      276).
    columns:
      - name: collateral_id
        data_type: string
        description: "The item, as in the book (Art. 276(1))."
      - name: netting_set_id
        data_type: string
        description: >
          The original netting set. A pooled item is filed under the first set of its agreement
          (Art. 272(4), 275(3)).
      - name: counterparty_reference
        data_type: string
        description: "The counterparty of the netting set (Art. 273(6))."
      - name: margin_agreement_id
        data_type: string
        description: "The agreement under which that set is margined, if any (Art. 272(7a))."
      - name: is_pooled
        data_type: boolean
        description: "Booked to an agreement that covers several sets (Art. 275(3))."
      - name: margin_type
        data_type: string
        description: "`variation` or `independent` (Art. 276(1)(e)-(f))."
      - name: collateral_type
        data_type: string
        description: "The kind of asset (Art. 197)."
      - name: currency
        data_type: string
        description: "The currency of the asset (Art. 223(1))."
      - name: is_posted
        data_type: boolean
        description: "Given by the bank, as opposed to held (Art. 276(2))."
      - name: treatment
        data_type: string
        description: >
          `counted`, or why not: `segregated` (Art. 276(1)(g)), `ineligible` (Art. 197, 207(2)) or
          `unenforceable` (Art. 272(4)).
      - name: market_value
        data_type: double
        description: "In the reporting currency, before haircuts; never negative (Art. 223(2))."
      - name: asset_haircut
        data_type: double
        description: "Hc for ten business days (Art. 224(1))."
      - name: currency_haircut
        data_type: double
        description: "Hfx for ten business days (Art. 224(1))."
      - name: own_haircut
        data_type: double
        description: >
          The bank's own total haircut, which applies where it is the higher (Art. 223).
      - name: horizon_days_margined
        data_type: double
        description: "The margin period of risk (Art. 276(3)(b))."
      - name: horizon_days_unmargined
        data_type: double
        description: "The horizon of the unmargined calculation, in business days (Art. 276(3)(a))."
      - name: haircut_margined
        data_type: double
        description: >
          The total haircut at the margined horizon; null unless counted (Art. 276(3)(b)).
      - name: haircut_unmargined
        data_type: double
        description: >
          The total haircut at the unmargined horizon; null unless counted (Art. 276(3)(a)).
      - name: value_margined
        data_type: double
        description: >
          After that haircut, negative if posted; null for an unmargined set (Art. 276(2)).
      - name: value_unmargined
        data_type: double
        description: >
          The same in the unmargined calculation; 0 for variation margin that the cap leaves out (Art.
          274(3), 276(2)).
      - name: haircut
        data_type: double
        description: "The haircut of the calculation that decided the set's figure (Art. 274(3))."
      - name: adjusted_value
        data_type: double
        description: >
          The value in that calculation. These add up to `c_net`, except under a shared agreement, whose
          variation margin and pooled items count for all its sets at once (Art. 275).
