models:
  - name: saccr_cva_findings
    description: "Warnings on CVA claims, hedges and weights (Art. 382-386)."

  - name: saccr_measure_findings
    description: "The warnings of the other measures (Art. 273a, 382, 395, 429c)."
