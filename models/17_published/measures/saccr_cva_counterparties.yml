models:
  - name: saccr_cva_counterparties
    config: {access: public, contract: {enforced: true}}
    description: "One row per counterparty with a covered set: its stand-alone charge, and its part of CVA capital (Art. 384)."
    columns:
      - name: counterparty_reference
        data_type: string
        description: "The counterparty."
      - name: sector
        data_type: string
        description: "`cva_sector`, or the one that its entity type gives."
      - name: cqs
        data_type: int
        description: "The credit quality step; null if unrated."
      - name: risk_weight
        data_type: double
        description: "The CVA weight (Art. 384(2))."
      - name: ead
        data_type: double
        description: "The exposure of its covered sets, before incurred CVA."
      - name: scva
        data_type: double
        description: "The stand-alone charge. Under the old method, weight x M x discounted EAD."
      - name: single_name_hedges
        data_type: double
        description: "SNH: what its hedges offset."
      - name: hedge_misalignment
        data_type: double
        description: "HMA: what its hedges on other names leave, as a square."
      - name: capital_contribution
        data_type: double
        description: "Its part of the capital. The parts add up, and each moves with the rest of the book. Index hedges are shared by `scva`."
      - name: is_complete
        data_type: boolean
        description: "False if any of its exposures is in quarantine."
