models:
  - name: saccr_check_settings
    description: "Findings on the settings, and on a method that the regime lacks (Art. 273, 273a)."

  - name: saccr_check_trades
    description: >
      Findings on each trade row taken alone: size, periods, option and tranche (Art. 279a-279c).

  - name: saccr_check_risk_drivers
    description: "Findings on what trades say of their risk drivers and currencies (Art. 277, 277a)."

  - name: saccr_check_trade_links
    description: >
      Findings on repeated trades, and on their links to sets and agreements (Art. 272(4), 274(4)).

  - name: saccr_check_netting_sets
    description: >
      Findings on netting sets: references, margin terms and clearing (Art. 272(4), 304-306).

  - name: saccr_check_counterparties
    description: "Findings on counterparties: ratings and what IRB needs (Art. 107, 153, 160, 161)."

  - name: saccr_check_margin
    description: "Findings on margin agreements and collateral (Art. 275, 276)."

  - name: saccr_check_fx_rates
    description: "Findings on FX rates (Art. 279b(3))."

  - name: saccr_check_financing
    description: "Findings on securities financing positions (Art. 220, 223)."

  - name: saccr_check_other_exposures
    description: "Findings on default fund contributions and failed trades (Art. 307-309, 378, 379)."

  - name: saccr_check_gates
    description: >
      Findings on what the legal and wrong-way gates did, and on the ids they make (Art. 272(4),
      291(5)).

  - name: saccr_check_currencies
    description: "One finding per table with amounts that name no currency (Art. 279b(3))."

  - name: saccr_check_shifts
    description: "Findings on shifts that differ on one underlying, or from the formula (Art. 279a(1)(a))."

  - name: saccr_check_coverage
    description: >
      Findings on what a book seems to lack, and on rules that it needs and saccr does not apply
      (Art. 123B, 162(1), 274(2A), 275; CRE56).

  - name: saccr_named_causes
    description: "All that the checks found, with the cause where the value itself shows one."

  - name: saccr_input_findings
    description: >
      One row per finding on the input, error or warning, with the set and counterparty that it
      touches (Art. 272(4)).

  - name: saccr_input_gate
    description: >
      Fails, and lists the first errors, unless the run may go on. No exposure value (Art. 274) is
      calculated before it.

  - name: saccr_quarantine
    description: >
      One row per netting set, default fund or failed trade that gets no figure, since an error
      touches it or something that it depends on (Art. 273(6), 275(3), 303(2)).

  - name: saccr_check_products
    description: "Findings on each trade in a bank's terms: what its product needs (Art. 274(6), 279a, 279b)."

  - name: saccr_check_schedules
    description: "Findings on each notional schedule (Art. 279b(2)(a))."

  - name: saccr_check_claims
    description: "Findings on claims of the own-currency weight that the book casts doubt on (Art. 114(4), 115(5))."

  - name: saccr_check_scope
    description: "Findings on the run's scope, and on the group member that books each row (Art. 6, 11)."

  - name: saccr_findings_in_scope
    description: "What the checks found, less the findings on business that the scope leaves out (Art. 6, 11)."
