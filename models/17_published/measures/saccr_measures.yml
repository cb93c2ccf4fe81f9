models:
  - name: saccr_measures
    config: {access: public, contract: {enforced: true}}
    description: "One row per headline figure of the measures that the run has. The summary, `compare`, `what-if` and the report show these (Art. 273a, 384, 395, 429)."
    columns:
      - name: position
        data_type: int
        description: "The order in which to show them."
      - name: measure
        data_type: string
        description: "`cva`, `leverage`, `large_exposures` or `size_test`."
      - name: figure
        data_type: string
        description: "Its name within the measure."
      - name: label
        data_type: string
        description: "For people to read."
      - name: unit
        data_type: string
        description: "`amount`, `count`, `share`, or `flag` for 1 and 0."
      - name: value
        data_type: double
        description: "The figure."
      - name: is_complete
        data_type: boolean
        description: "False if an input error kept anything out of the run."
      - name: caveat
        data_type: string
        description: "What the figure cannot show, if anything."
