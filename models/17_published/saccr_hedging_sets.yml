models:
  - name: saccr_hedging_sets
    config: {access: public, contract: {enforced: true}}
    description: >
      One row per hedging set, in the calculation that decided the netting set's figure (Art. 277a,
      280-280f).
    columns:
      - name: netting_set_id
        data_type: string
        description: >
          The netting set after the gates (Art. 272(4), 291(5)(a)). A carved-out trade's ends in
          `__split__<trade>`, `__wwr__<trade>` or both.
      - name: asset_class
        data_type: string
        description: "The risk category (Art. 277(1))."
      - name: hedging_set
        data_type: string
        description: >
          A label that is unique within the netting set and class, such as `USD`, `EUR/USD`,
          `energy` or `USD basis SOFR/TBILL` (Art. 277a).
      - name: addon
        data_type: double
        description: >
          The add-on, with its coefficient; summed over the sub-sets of a divided set (Art. 274(4),
          280-280f).
