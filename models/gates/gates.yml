models:
  - name: saccr_legal_gate
    description: >
      Trades that may not net, as enforceability is not confirmed (Art. 272(4), 274(1), 295-297).

  - name: saccr_wrong_way_gate
    description: >
      Trades with specific wrong-way risk, and their jump-to-default amounts (Art. 291(5)).

  - name: saccr_carved_out_trades
    description: >
      One row per trade that a gate takes out of its set, with the id of the set that it becomes
      (Art. 272(4), 291(5)(a)).

  - name: saccr_accepted_sets
    description: "The stated sets that are not in quarantine (Art. 272(4))."

  - name: saccr_gated_sets
    description: "One row per netting set of derivatives after both gates (Art. 272(4), 291(5)(a))."

  - name: saccr_gated_trades
    description: >
      One row per trade leg, with the netting set that it ends up in (Art. 272(4), 274(4)).
