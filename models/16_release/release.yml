models:
  - name: saccr_calculation_findings
    description: "Warnings on collateral, reliefs and the simpler methods (Art. 274, 276, 281, 282)."

  - name: saccr_weight_findings
    description: >
      Warnings on standardised weights that were assumed, or claimed in vain (Art. 113-127).

  - name: saccr_run_findings
    description: "One row per finding of the run, on its input or from its calculation (Art. 286)."

  - name: saccr_findings_gate
    description: >
      Fails, and lists them, if `saccr_fail_on` refuses findings of the calculation (Art. 286).
      Nothing is published before it.
