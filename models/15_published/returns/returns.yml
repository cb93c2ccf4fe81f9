models:
  - name: saccr_returns
    description: "One row per cell of every COREP and Pillar 3 return (Art. 430, 439). Built only with `saccr_reports`."
    columns:
      - name: template
        description: "The return, as `C 34.02` or `CCR1`."
      - name: title
        description: "What the return shows."
      - &sheet
        name: sheet
        description: "Which filing of the return: by scope, or for C 34.03 by method."
      - &sheet_label
        name: sheet_label
        description: "The sheet in words."
      - &row_position
        name: row_position
        description: "Sorts the rows as the layout has them."
      - &row_code
        name: row_code
        description: "The layout's code for the row."
      - &row_label
        name: row_label
        description: "The row in words."
      - &column_code
        name: column_code
        description: "The layout's code for the column."
      - &column_label
        name: column_label
        description: "The column in words."
      - &unit
        name: unit
        description: "`amount` (in the reporting currency), `count`, `factor` or `currency`."
      - &value
        name: value
        description: "Unrounded and never negative. Null where the layout greys the cell out or saccr lacks the method."
      - &text_value
        name: text_value
        description: "The ISO code in a currency cell of C 34.03."
      - &layout_version
        name: layout_version
        description: "The regulation, and its date, that the layout follows."
      - &is_complete
        name: is_complete
        description: "False when errors kept part of the book out. Do not file such a return."

  - name: saccr_corep_c34_02
    description: "One row per cell of C 34.02, exposures by approach (Art. 430)."
    columns: &cell
      [*sheet, *sheet_label, *row_position, *row_code, *row_label, *column_code, *column_label, *unit, *value,
       *text_value, *layout_version, *is_complete]
  - name: saccr_corep_c34_03
    description: "One row per cell of C 34.03, by risk category (Art. 277, 430). Empty under the original exposure method."
    columns: *cell
  - name: saccr_corep_c34_08
    description: "One row per cell of C 34.08, the composition of collateral (Art. 430)."
    columns: *cell
  - name: saccr_corep_c34_10
    description: "One row per cell of C 34.10, exposures to CCPs (Art. 300-310, 430)."
    columns: *cell
  - name: saccr_corep_c11_00
    description: "One row per cell of C 11.00, settlement and delivery risk (Art. 378, 430)."
    columns: *cell
  - name: saccr_pillar3_ccr1
    description: "One row per cell of CCR1, exposures by approach (Art. 439(f)-(g))."
    columns: *cell
  - name: saccr_pillar3_ccr3
    description: "One row per cell of CCR3, standardised exposures by class and weight (Art. 439(l), 444(e))."
    columns: *cell
  - name: saccr_pillar3_ccr5
    description: "One row per cell of CCR5, the composition of collateral (Art. 439(e))."
    columns: *cell
  - name: saccr_pillar3_ccr8
    description: "One row per cell of CCR8, exposures to CCPs (Art. 439(i))."
    columns: *cell

  - name: saccr_returns_reconciliation
    description: "One row per part of the counterparty charge. The rows add up to `saccr_totals` (Art. 92)."
    columns:
      - name: line_number
        description: "Sorts the lines."
      - name: line
        description: "The part of the charge."
      - name: reported_in
        description: "The cells that hold it."
      - name: ead
        description: "Exposure value, after incurred CVA (Art. 273(6))."
      - name: rwa
        description: "Risk-weighted assets (Art. 92)."

  - name: saccr_wrong_way_risk
    description: "One row per netting set with specific or general wrong-way risk (Art. 291(6))."
    columns:
      - name: wrong_way_type
        description: "`specific` or `general` (Art. 291(1)). A set with both is `specific`."
      - name: counterparty_reference
        description: "The counterparty."
      - name: name
        description: "The counterparty's name."
      - name: netting_set_id
        description: "The set after the gates (Art. 291(5)(a))."
      - name: original_netting_set_id
        description: "The set as the book states it."
      - name: trade_id
        description: "Specific: the trade that was carved out (Art. 291(5)(a))."
      - name: risk_factor
        description: "Specific: the underlying of the trade's largest leg."
      - name: has_general_wwr_flag
        description: "The stated set is flagged for general wrong-way risk (Art. 291(1)(a))."
      - name: trade_count
        description: "Trades in the set."
      - name: notional
        description: "Their notional, as in C 34.02."
      - name: v_net
        description: "Their market value (Art. 272(12))."
      - name: ead_basis
        description: "What decided the exposure. A specific row that is `unmargined` may be too low (Art. 291(5)(b), (e))."
      - name: ead
        description: "Exposure value, after incurred CVA (Art. 273(6))."
      - name: risk_weight
        description: "Before any supporting factor (Art. 113, 153)."
      - name: rwa
        description: "Risk-weighted assets (Art. 92)."
