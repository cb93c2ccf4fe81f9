models:
  - name: saccr_returns
    config: {access: public, contract: {enforced: true}}
    description: "One row per cell of every COREP and Pillar 3 return (Art. 430, 439). Built only with `saccr_reports`."
    columns:
      - &template
        name: template
        data_type: string
        description: "The return, as `C 34.02` or `CCR1`."
      - name: title
        data_type: string
        description: "What the return shows."
      - &sheet
        name: sheet
        data_type: string
        description: "Which filing of the return: by scope, by method or by IRB class."
      - &sheet_label
        name: sheet_label
        data_type: string
        description: "The sheet in words."
      - &row_position
        name: row_position
        data_type: int
        description: "Sorts the rows as the layout has them."
      - &row_code
        name: row_code
        data_type: string
        description: "The layout's code for the row."
      - &row_label
        name: row_label
        data_type: string
        description: "The row in words."
      - &column_code
        name: column_code
        data_type: string
        description: "The layout's code for the column."
      - &column_label
        name: column_label
        data_type: string
        description: "The column in words."
      - &unit
        name: unit
        data_type: string
        description: "`amount` (in the reporting currency), `count`, `factor`, `percent` (as a fraction), `years`, `currency` or `text`."
      - &value
        name: value
        data_type: double
        description: "Unrounded. Only a deduction, a fair value or a change can be negative. Null where the layout greys the cell out or saccr lacks the method."
      - &text_value
        name: text_value
        data_type: string
        description: "The ISO code in a currency cell of C 34.03, or a text cell of C 34.06."
      - &layout_version
        name: layout_version
        data_type: string
        description: "The regulation, and its date, that the layout follows."
      - &is_complete
        name: is_complete
        data_type: boolean
        description: "False when errors kept part of the book out. Do not file such a return."
      - &legal_entities
        name: legal_entities
        data_type: string
        description: "The members of the group that the run covers, or `all`."

  - name: saccr_corep_c34_02
    config: {access: public, contract: {enforced: true}}
    description: "One row per cell of C 34.02, exposures by approach (Art. 430)."
    columns: &cell
      [*sheet, *sheet_label, *row_position, *row_code, *row_label, *column_code, *column_label, *unit, *value,
       *text_value, *layout_version, *is_complete]
  - name: saccr_corep_c34_03
    config: {access: public, contract: {enforced: true}}
    description: "One row per cell of C 34.03, by risk category (Art. 277, 430). Empty under the original exposure method."
    columns: *cell
  - name: saccr_corep_c34_08
    config: {access: public, contract: {enforced: true}}
    description: "One row per cell of C 34.08, the composition of collateral (Art. 430)."
    columns: *cell
  - name: saccr_corep_c34_10
    config: {access: public, contract: {enforced: true}}
    description: "One row per cell of C 34.10, exposures to CCPs (Art. 300-310, 430)."
    columns: *cell
  - name: saccr_corep_c11_00
    config: {access: public, contract: {enforced: true}}
    description: "One row per cell of C 11.00, settlement and delivery risk (Art. 378, 430)."
    columns: *cell
  - name: saccr_pillar3_ccr1
    config: {access: public, contract: {enforced: true}}
    description: "One row per cell of CCR1, exposures by approach (Art. 439(f)-(g))."
    columns: *cell
  - name: saccr_pillar3_ccr3
    config: {access: public, contract: {enforced: true}}
    description: "One row per cell of CCR3, standardised exposures by class and weight (Art. 439(l), 444(e))."
    columns: *cell
  - name: saccr_pillar3_ccr5
    config: {access: public, contract: {enforced: true}}
    description: "One row per cell of CCR5, the composition of collateral (Art. 439(e))."
    columns: *cell
  - name: saccr_pillar3_ccr8
    config: {access: public, contract: {enforced: true}}
    description: "One row per cell of CCR8, exposures to CCPs (Art. 439(i))."
    columns: *cell

  - name: saccr_filing_cells
    config: {access: public, contract: {enforced: true}}
    description: "One row per filled cell that is to be filed, with its EBA datapoint (Art. 430, 434a). It is no complete filing."
    columns:
      - *template
      - *sheet
      - name: filed_sheet
        data_type: string
        description: "The regulator's code for the sheet, where the return has several."
      - name: sheet_key
        data_type: string
        description: "The xBRL-CSV column that holds `filed_sheet`, in a table with open sheets."
      - *row_position
      - *row_code
      - *column_code
      - *unit
      - *value
      - *text_value
      - name: module
        data_type: string
        description: "The EBA's module. It and the next five are null where saccr knows none for the regime and date."
      - name: module_version
        data_type: string
        description: "Its version."
      - name: entry_point
        data_type: string
        description: "Its xBRL-CSV entry point."
      - name: table_code
        data_type: string
        description: "The EBA's table, as `C_34.02.a`."
      - name: datapoint
        data_type: string
        description: "The EBA's id of the cell, or the name of a key column."
      - name: data_type
        data_type: string
        description: "`m` money, `i` integer, `p` percentage, `s` text, `e` a code from a list, or `key`."
      - name: item
        data_type: string
        description: "The EBA's code for `text_value`, as `eba_CU:EUR`."
      - *is_complete
      - *legal_entities

  - name: saccr_returns_reconciliation
    config: {access: public, contract: {enforced: true}}
    description: "One row per part of the counterparty charge. The rows add up to `saccr_totals` (Art. 92)."
    columns:
      - name: line_number
        data_type: int
        description: "Sorts the lines."
      - name: line
        data_type: string
        description: "The part of the charge."
      - name: reported_in
        data_type: string
        description: "The cells that hold it."
      - name: ead
        data_type: double
        description: "Exposure value, after incurred CVA (Art. 273(6))."
      - name: rwa
        data_type: double
        description: "Risk-weighted assets (Art. 92)."

  - name: saccr_wrong_way_risk
    config: {access: public, contract: {enforced: true}}
    description: "One row per netting set with specific or general wrong-way risk (Art. 291(6))."
    columns:
      - name: wrong_way_type
        data_type: string
        description: "`specific` or `general` (Art. 291(1)). A set with both is `specific`."
      - name: counterparty_reference
        data_type: string
        description: "The counterparty."
      - name: name
        data_type: string
        description: "The counterparty's name."
      - name: netting_set_id
        data_type: string
        description: "The set after the gates (Art. 291(5)(a))."
      - name: original_netting_set_id
        data_type: string
        description: "The set as the book states it."
      - name: trade_id
        data_type: string
        description: "Specific: the trade that was carved out (Art. 291(5)(a))."
      - name: risk_factor
        data_type: string
        description: "Specific: the underlying of the trade's largest leg."
      - name: has_general_wwr_flag
        data_type: boolean
        description: "The stated set is flagged for general wrong-way risk (Art. 291(1)(a))."
      - name: trade_count
        data_type: bigint
        description: "Trades in the set."
      - name: notional
        data_type: double
        description: "Their notional, as in C 34.02."
      - name: v_net
        data_type: double
        description: "Their market value (Art. 272(12))."
      - name: ead_basis
        data_type: string
        description: "What decided the exposure. A specific row that is `unmargined` may be too low (Art. 291(5)(b), (e))."
      - name: ead
        data_type: double
        description: "Exposure value, after incurred CVA (Art. 273(6))."
      - name: risk_weight
        data_type: double
        description: "Before any supporting factor (Art. 113, 153)."
      - name: rwa
        data_type: double
        description: "Risk-weighted assets (Art. 92)."
