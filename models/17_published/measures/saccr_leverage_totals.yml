models:
  - name: saccr_leverage_totals
    config: {access: public, contract: {enforced: true}}
    description: "One row: what derivatives and securities financing add to the leverage exposure measure. The rest of the balance sheet is not in it (Art. 429)."
    columns:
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
      - name: exposure
        data_type: double
        description: "The parts above, less the offset and the exempt amount."
      - name: is_complete
        data_type: boolean
        description: "False if an input error kept anything out of the run."
