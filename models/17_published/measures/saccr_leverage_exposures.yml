models:
  - name: saccr_leverage_exposures
    config: {access: public, contract: {enforced: true}}
    description: "One row per netting set: its part of the leverage exposure measure (Art. 429)."
    columns:
      - name: exposure_reference
        data_type: string
        description: "As in `saccr_exposures`."
      - name: netting_set_id
        data_type: string
        description: "The set, after the gates."
      - name: counterparty_reference
        data_type: string
        description: "The counterparty."
      - name: replacement_cost
        data_type: double
        description: "Alpha x RC, after cash variation margin (Art. 429c)."
      - name: potential_exposure
        data_type: double
        description: "Alpha x the add-on. Only a client cleared at a QCCP has a multiplier (Art. 429c(5))."
      - name: protection_written
        data_type: double
        description: "The notional of credit protection written, less losses in its value (Art. 429d(2))."
      - name: protection_offset
        data_type: double
        description: "The part of that which bought protection offsets (Art. 429d(3))."
      - name: sft_assets
        data_type: double
        description: "Cash lent, less the payables that may net (Art. 429b)."
      - name: sft_addon
        data_type: double
        description: "Given less received, with no haircuts (Art. 429e)."
      - name: exempt_exposure
        data_type: double
        description: "What an exemption takes off again (Art. 429a)."
      - name: exemption
        data_type: string
        description: "`client_clearing`, `intragroup` or null."
      - name: exposure
        data_type: double
        description: "The parts above, less the offset and the exempt amount."
