models:
  - name: saccr_book_cva_hedges
    description: "One row per credit default swap that is bought and managed as a hedge of CVA (Art. 386). It is used only with `saccr_cva`. List the swap in `trades` too, for the exposure to its seller."
    config: {meta: {table: cva_hedges, key: [hedge_id], required: false}}
    columns:
      - name: hedge_id
        description: "The hedge."
        config: {meta: {type: id, required: true}}
      - name: counterparty_reference
        description: "The counterparty whose CVA it hedges. Required for a single name, and blank for an index."
        config: {meta: {type: id}}
      - name: relation
        description: "The reference name is that counterparty; its parent, subsidiary or sister; a name of its sector and region; or an index (Art. 384(2))."
        config:
          meta:
            type: choice
            required: true
            allowed:
              same_name: []
              related: []
              same_sector: []
              index: []
      - name: notional
        description: "For a contingent swap, the market value of its reference."
        config: {meta: {type: number, required: true, min: 0}}
      - name: currency
        description: "Blank is the reporting currency."
        config: {meta: {type: currency}}
      - name: maturity_date
        description: "Give this or `maturity_years`."
        config: {meta: {type: date, required_unless: maturity_years}}
      - name: maturity_years
        description: "The years left."
        config: {meta: {type: number, min: -1000, max: 1000}}
      - name: reference_sector
        description: "The sector of the reference name. Blank is that of the counterparty."
        config:
          meta:
            type: choice
            allowed:
              sovereign: []
              local_government: []
              financial: []
              pension: []
              industry: []
              consumer: []
              technology: []
              health: []
              other: []
      - name: reference_cqs
        description: "Credit quality step 1 to 6 of the reference name, or a rating. Blank is that of the counterparty for `same_name`, and otherwise unrated."
        config: {meta: {type: rating}}
      - name: index_weight
        description: "The mean risk weight of an index's names, before the factor of 0.7. Blank takes the weight of `reference_sector` and `reference_cqs`."
        config: {meta: {type: number, min: 0.005, max: 0.12}}
      - name: reference_entity
        description: "The name of an index. Under `eu_crr3` and `uk_crr` positions in one index merge, at their mean maturity."
        config: {meta: {type: text}}
      - name: legal_entity
        description: "The group member that books it. Once any row names one, all must."
        config: {meta: {type: text}}
