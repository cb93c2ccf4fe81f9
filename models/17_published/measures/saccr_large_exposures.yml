models:
  - name: saccr_large_exposures
    config: {access: public, contract: {enforced: true}}
    description: "One row per group of connected clients, against Tier 1. It lacks loans, securities and issuers, so it can show a breach but never compliance (Art. 392, 395)."
    columns:
      - name: group_id
        data_type: string
        description: "The `connected_group_id`, or the counterparty if it has none."
      - name: counterparty_count
        data_type: bigint
        description: "The members that have an exposure."
      - name: exposure
        data_type: double
        description: "Derivatives before incurred CVA, financing, default funds and failed trades, with no risk weight (Art. 390)."
      - name: tier1
        data_type: double
        description: "As given."
      - name: share_of_tier1
        data_type: double
        description: "Exposure / Tier 1."
      - name: limited_exposure
        data_type: double
        description: "The part that is not exempt (Art. 400)."
      - name: non_institution_exposure
        data_type: double
        description: "The part of that with members that are no institutions (Art. 395(1))."
      - name: limit_amount
        data_type: double
        description: "The group's limit (Art. 395(1))."
      - name: is_large
        data_type: boolean
        description: "The exposure is 10% of Tier 1 or more, exempt or not (Art. 392)."
      - name: reaches_reportable_amount
        data_type: boolean
        description: "It is EUR 300m or GBP 260m or more, which a consolidated return also lists (Art. 394(1))."
      - name: is_exempt
        data_type: boolean
        description: "All of the exposure is exempt from the limit (Art. 400)."
      - name: is_breach
        data_type: boolean
        description: "This business alone is above the limit. False does not show compliance."
      - name: is_complete
        data_type: boolean
        description: "False if a member's exposure is in quarantine."
      - name: caveat
        data_type: string
        description: "What the figure cannot show."
