models:
  - name: saccr_rates
    description: >
      One row per currency with a usable spot rate into the reporting currency (Art. 279b(3)).

  - name: saccr_trade_descriptions
    description: >
      One row per distinct description of a risk driver in the book, with its names as they are
      matched (Art. 277a(2), 280c-280e).

  - name: saccr_trade_profiles
    description: >
      One row per description of a risk driver, with its risk category, FX rates and
      supervisory factors (Art. 277, 280a-280f).

  - name: saccr_control_totals
    description: >
      One row per netting set id in the trades table: the count and market value that the results
      must reconcile to (Art. 272(12)).

  - name: saccr_trade_legs
    description: "One row per trade row that shares its id with another (Art. 277(3))."

  - name: saccr_stated_sets
    description: >
      One row per netting set as the bank states it, with defaults and its role in clearing (Art.
      272(4), 304-306).

  - name: saccr_agreement_links
    description: "One row per margin agreement and netting set that it reaches (Art. 274(4), 275(3))."

  - name: saccr_agreement_scopes
    description: >
      One row per margin agreement in use: whether several sets share it, and where its collateral
      is filed (Art. 275(3)).

  - name: saccr_counterparty_terms
    description: >
      One row per counterparty: class, credit quality steps, the approach that the regime allows,
      and the SME factor (Art. 107, 112, 147A, 151(8), 501).

  - name: saccr_bookings
    description: >
      One row per netting set, default fund and failed trade of a book that names group members: who
      books it, and why the scope leaves it out, if it does (Art. 6, 11).

  - name: saccr_incurred_cva
    description: "One row per counterparty whose incurred CVA depends on its sets or on the scope (Art. 273(6))."
