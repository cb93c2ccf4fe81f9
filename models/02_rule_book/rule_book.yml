models:
  - name: saccr_rules
    description: >
      One row: the settings of this run, and every parameter in force for its regime and date, as a
      column (Art. 273-311). `saccr_parameters` gives the article of each.
