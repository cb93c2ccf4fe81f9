models:
  - name: saccr_return_positions
    description: "Trade counts, notionals and values by hedging set and row of C 34.03, C 34.04 and C 34.09 (Art. 277, 277a)."
  - name: saccr_return_derivative_sets
    description: "Each derivative set, with its exposure before collateral and margining (Art. 274)."
  - name: saccr_return_unsecured_positions
    description: "Securities financing positions without the securities received and the margin (Art. 220, 223)."
  - name: saccr_return_financing_sets
    description: "Each securities financing set, with its exposure before mitigation (Art. 220, 223)."
  - name: saccr_return_sets
    description: "Every netting set with its three exposure values, its RWA and its kind of CCP (Art. 273, 305, 306)."
  - name: saccr_return_collateral
    description: "Each item of collateral at fair value and after haircuts, with its kind (Art. 276, 439(e))."
  - name: saccr_figures_by_approach
    description: "The figures of C 34.02 and CCR1 (Art. 439(f)-(g))."
  - name: saccr_figures_by_category
    description: "The figures of C 34.03 (Art. 277, 280a-280f)."
  - name: saccr_figures_of_collateral
    description: "The figures of C 34.08 and CCR5 (Art. 439(e))."
  - name: saccr_figures_of_ccps
    description: "The figures of C 34.10 and CCR8 (Art. 439(i))."
  - name: saccr_figures_of_settlement
    description: "The figures of C 11.00 (Art. 378)."
  - name: saccr_figures_by_weight
    description: "The figures of CCR3 (Art. 439(l), 444(e))."
  - name: saccr_return_figures
    description: "Every figure of the returns, by subject, scope, row and column in words (Art. 430, 439)."
  - name: saccr_return_cells
    description: "The figures laid out by row and column code, before they are checked (Art. 430, 439)."
  - name: saccr_return_ties
    description: "The cells that add up to the run's totals (Art. 92)."
  - name: saccr_sheets_in_force
    description: "The sheets that the regime has on the reporting date (Art. 430, 439)."
  - name: saccr_return_grid
    description: "The rows and columns of each sheet that the run can fill (Art. 430, 439)."
  - name: saccr_largest_counterparties
    description: "The counterparties of C 34.06, and what each lacks for it (Art. 430)."
  - name: saccr_figures_by_counterparty
    description: "The figures of C 34.06 (Art. 430)."
  - name: saccr_figures_by_pd
    description: "The figures of C 34.07, OF 34.07 and CCR4 (Art. 452(g))."
  - name: saccr_figures_of_original_exposure
    description: "The figures of C 34.04 (Art. 282)."
  - name: saccr_figures_of_credit
    description: "The figures of C 34.09 and CCR6 (Art. 439(j))."
  - name: saccr_return_findings
    description: "A warning for each return that was left out (Art. 430)."
  - name: saccr_figures_of_size
    description: "The figures of C 34.01 (Art. 273a)."
  - name: saccr_return_cva_positions
    description: "The netting sets and hedges behind each row of C 25.01 (Art. 382, 384)."
  - name: saccr_figures_of_cva
    description: "The figures of C 25.01 (Art. 382-385)."
  - name: saccr_figures_of_leverage
    description: "The figures of C 47.00 (Art. 429a-429e)."
