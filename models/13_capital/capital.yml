models:
  - name: saccr_standardised_weights
    description: >
      One row per counterparty and mix of claims: its standardised weight, and the ladder that gave
      it (Art. 113-127).

  - name: saccr_set_exposures
    description: >
      The exposure of each derivative and securities financing set, after incurred CVA (Art.
      273(6)).

  - name: saccr_clearing_weights
    description: "Adds the 2% or 4% weight of a set that is cleared at a QCCP (Art. 305, 306)."

  - name: saccr_irb_parameters
    description: "PD, LGD and maturity of each set under IRB (Art. 160-162)."

  - name: saccr_irb_weights
    description: "One row per set under IRB, with its risk weight (Art. 153)."

  - name: saccr_weighted_sets
    description: >
      One row per derivative or securities financing set: risk weight, RWA and standardised RWA
      (Art. 92, 113, 151, 501).

  - name: saccr_default_funds
    description: >
      The weight of each default fund contribution, with the cap at a QCCP (Art. 303(2), 308-310).

  - name: saccr_failed_trades
    description: "The exposure and weight of each unsettled trade (Art. 378, 379)."

  - name: saccr_other_exposures
    description: >
      One row per default fund contribution or failed trade, with its RWA (Art. 307, 378, 379).
