models:
  - name: saccr_compared_exposures
    description: >
      One row per exposure and result file, with the parts of its EAD and RWA (Art. 273(6), 274(2),
      278).

  - name: saccr_held_back_exposures
    description: >
      One row per exposure of either result file that the other has in quarantine.

  - name: saccr_changes
    description: >
      One row per exposure of either result file. The `ead_from_` columns add up to `ead_change`,
      and the `rwa_from_` columns to `rwa_change` (Art. 113, 151, 273(6), 274(2), 278).

  - name: saccr_trade_changes
    description: >
      One row per trade that is new, gone, or in another netting set in the second result file (Art.
      272(4)).

  - name: saccr_reconciliation
    description: >
      One row per netting set of a result file or of another system's list, with both exposure
      values (Art. 220, 223, 274).
