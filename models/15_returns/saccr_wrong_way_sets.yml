models:
  - name: saccr_wrong_way_sets
    description: "One row per netting set with specific or general wrong-way risk (Art. 291(6))."
