models:
  - name: saccr_cva_netting_sets
    config: {access: public, contract: {enforced: true}}
    description: "One row per netting set: whether it bears CVA capital, and its part of the stand-alone charge (Art. 382, 384)."
    columns:
      - name: netting_set_id
        data_type: string
        description: "The set, after the gates."
      - name: counterparty_reference
        data_type: string
        description: "The counterparty."
      - name: treatment
        data_type: string
        description: "`covered`; `exempt` by its `cva_exemption`; or `outside` the charge."
      - name: exclusion
        data_type: string
        description: "Why it is not covered: its role in clearing, `exchange_traded`, `financing`, or the exemption."
      - name: ead
        data_type: double
        description: "Before incurred CVA."
      - name: maturity
        data_type: double
        description: "M in years, after its floor; null if the set is not covered (Art. 162(2), 384(2))."
      - name: scva
        data_type: double
        description: "Its part of the counterparty's stand-alone charge; null if the set is not covered."
      - name: scva_with_exempt
        data_type: double
        description: "The same if exempt sets were covered; null if the set is outside (Art. 382(4b))."
