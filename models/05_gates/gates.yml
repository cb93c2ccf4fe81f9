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
