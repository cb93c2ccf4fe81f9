models:
  - name: saccr_book_margin_agreements
    description: "One row per margin agreement (Art. 272(7))."
    config: {meta: {table: margin_agreements, key: [margin_agreement_id], required: false}}
    columns:
      - name: margin_agreement_id
        description: "The agreement."
        config: {meta: {type: id, required: true}}
      - name: margin_threshold
        description: "TH: the exposure below which the bank cannot call margin (Art. 275(2))."
        config: {meta: {type: number, required: true, min: 0}}
      - name: minimum_transfer_amount
        description: "MTA (Art. 275(2))."
        config: {meta: {type: number, required: true, min: 0}}
      - name: currency
        description: "Blank is the reporting currency."
        config: {meta: {type: currency}}
      - name: remargining_frequency_days
        description: "N: business days between margin calls (Art. 285(5))."
        config: {meta: {type: integer, default: 1, min: 1, max: 10000}}
      - name: mpor_days
        description: "The bank's own margin period of risk, used if longer than the floor."
        config: {meta: {type: integer, min: 0, max: 10000}}
      - name: dispute_count
        description: "Disputes in the last two quarters that outlasted the margin period (Art. 285(4))."
        config: {meta: {type: integer, default: 0, min: 0}}
      - name: is_emir_margined
        description: "Margin is exchanged under EMIR Art. 11. For the simpler methods (Art. 281(2), 282)."
        config: {meta: {type: flag, default: false}}
