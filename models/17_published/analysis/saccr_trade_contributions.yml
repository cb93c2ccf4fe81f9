models:
  - name: saccr_trade_contributions
    config: {access: public, contract: {enforced: true}}
    description: >
      One row per derivative trade, and one of null `trade_id` per netting set. Each set's rows add
      up to its `ead_ccr` and its RWA, by Euler's rule (Art. 274). It is worked out when it is read.
    columns:
      - name: netting_set_id
        data_type: string
        description: "The netting set after the gates (Art. 272(4), 291(5)(a))."
      - name: trade_id
        data_type: string
        description: >
          The trade, with all its legs. Null for the set's collateral, margin terms and alpha
          add-on, and the other sets of a shared agreement (Art. 274(2A), 275, 276).
      - name: counterparty_reference
        data_type: string
        description: "The counterparty of the netting set (Art. 273(6))."
      - name: addon_contribution
        data_type: double
        description: "The trade's share of the aggregate add-on (Art. 278(1))."
      - name: ead_contribution
        data_type: double
        description: >
          The rate at which the set's `ead_ccr` moves as the trade's size and value grow in
          proportion. Negative for a hedge (Art. 274(2)).
      - name: rwa_contribution
        data_type: double
        description: >
          `ead_contribution` times the set's RWA per unit of `ead_ccr` (Art. 113, 151, 273(6)).
