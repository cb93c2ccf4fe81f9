models:
  - name: saccr_size_test
    config: {access: public, contract: {enforced: true}}
    description: "One row: the size of the derivatives business on the reporting date, and the simpler methods that it allows (Art. 273a)."
    columns:
      - name: long_value
        data_type: double
        description: "The sum of the values of long trades (Art. 94(3))."
      - name: short_value
        data_type: double
        description: "The same of short trades."
      - name: size_by_side
        data_type: double
        description: "|long| + |short|, as Art. 273a(3) has it since 2025."
      - name: size_by_trade
        data_type: double
        description: "The sum of |value| over the trades, as the older text has it."
      - name: size
        data_type: double
        description: "By trade under the UK rules, and otherwise by side."
      - name: total_assets
        data_type: double
        description: "As given."
      - name: share_of_assets
        data_type: double
        description: "Size / total assets."
      - name: simplified_limit
        data_type: double
        description: "The lower of the two thresholds of Art. 273a(1); 0 where the regime has no such method."
      - name: oem_limit
        data_type: double
        description: "The same of Art. 273a(2)."
      - name: may_use_simplified
        data_type: boolean
        description: "The size is within the first limit on this date. Art. 273b looks at earlier months too."
      - name: may_use_oem
        data_type: boolean
        description: "The size is within the second limit on this date."
      - name: is_complete
        data_type: boolean
        description: "False if an input error kept anything out of the run."
