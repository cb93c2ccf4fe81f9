models:
  - name: saccr_shared_agreements
    description: >
      One row per margin agreement that covers several sets, with its replacement cost (Art.
      275(3)).

  - name: saccr_replacement_costs
    description: "Both replacement costs of each netting set (Art. 275)."

  - name: saccr_potential_exposures
    description: "The aggregate add-on and multiplier of each netting set, in both calculations (Art. 278)."

  - name: saccr_reliefs
    description: >
      One row per netting set that claims the relief for sold options or sold protection (Art.
      274(5), (7)).

  - name: saccr_exposure_runs
    description: >
      Alpha, the UK alpha add-on, and the EAD of each netting set in both calculations (Art. 274(2), (2A)).

  - name: saccr_exposure_values
    description: >
      One row per netting set: its exposure value, and what decided it (Art. 274, 291(5),
      306(1)(c)).
