models:
  - name: saccr_check_measure_settings
    description: "Findings on the settings of the other measures (Art. 273a, 385, 395)."

  - name: saccr_check_cva
    description: "Findings on CVA hedges, and on what netting sets say for CVA (Art. 382, 386)."
