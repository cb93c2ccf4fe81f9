models:
  - name: saccr_measure_rules
    description: "One row: the settings and parameters of CVA, leverage, large exposures and the size tests (Art. 273a, 384, 395, 429c)."
