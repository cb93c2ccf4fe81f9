seeds:
  - name: saccr_return_editions
    description: "Which edition of the layouts each regime uses from each date (Art. 430, 439), and its source."
    config:
      # YAML cannot call a macro; saccr_wants_reports makes the same test.
      enabled: &wants_reports "{{ (var('saccr_reports', false) | string | lower in ('true', 't', 'yes', 'y', '1')) | as_bool }}"
      column_types:
        {regime: string, valid_from: date, edition: string, corep_version: string, pillar3_version: string,
         evidence: string}
  - name: saccr_return_sheets
    description: "One row per sheet of a return (Art. 430, 439)."
    config:
      enabled: *wants_reports
      column_types:
        {template: string, editions: string, title: string, sheet: string, sheet_label: string, subject: string,
         scope: string, needs: string, fills_zeros: boolean, is_filed: boolean, filed_sheet: string,
         sheet_key: string}
    columns:
      - name: editions
        description: "The editions that have the sheet, apart by spaces. Blank: all."
      - name: scope
        description: "With `subject`, it names the figures that fill the sheet. For IRB it lists approaches and classes."
      - name: needs
        description: "The setting without which the return is left out."
      - name: fills_zeros
        description: "An amount or count with no figure is zero. Otherwise it is left empty."
      - name: filed_sheet
        description: "The regulator's code for the sheet, or the value of its `sheet_key`."
  - name: saccr_return_rows
    description: "The rows of each return (Art. 430, 439)."
    config:
      enabled: *wants_reports
      column_types:
        {template: string, row_position: integer, row_code: string, row_label: string, member: string,
         blank_columns: string, sign: string, unit: string, pd_from: double, pd_below: double}
    columns:
      - name: member
        description: "The row of saccr_return_figures that fills it. A row with none is not calculated."
      - name: blank_columns
        description: "The columns that the layout greys out. `0230@0001` is one in a single sheet, and `*@total` all of them."
      - name: sign
        description: "`positive`, `negative` or `any`. Blank follows the column, and is otherwise positive."
      - name: unit
        description: "Where it differs from the column's."
  - name: saccr_return_columns
    description: >
      The columns of each return (Art. 430, 439). `member` names the column of saccr_return_figures
      that fills it; a column with none is not calculated. One with no `editions` is in all of them.
    config:
      enabled: *wants_reports
      column_types:
        {template: string, column_code: string, column_label: string, member: string, unit: string,
         risk_weight: double, sign: string, editions: string}

  - name: saccr_return_sums
    description: >
      The validation rules within each return (Art. 430, 439): along the `axis`, the `total` is equal to
      the sum of the `parts`, or at least that. `places` limits a rule to some columns or rows.
    config:
      enabled: *wants_reports
      column_types: {template: string, axis: string, total: string, test: string, parts: string, places: string}
  - name: saccr_return_overlaps
    description: >
      Returns that show one `subject` by different routes (Art. 430, 439). The cells marked `is_whole`
      equal the others together. `*` is any sheet or column.
    config:
      enabled: *wants_reports
      column_types:
        {subject: string, is_whole: boolean, template: string, sheets: string, row_codes: string, column_codes: string}

  - name: saccr_filing_modules
    description: "The EBA's xBRL-CSV modules, and the reference dates that each version serves (Art. 430, 434a)."
    config:
      enabled: *wants_reports
      column_types:
        {regime: string, module: string, module_version: string, valid_from: date, valid_to: date, entry_point: string}
  - name: saccr_filing_datapoints
    description: >
      The datapoint of each cell that exists in our rows and columns (Art. 430, 434a). Source: the European
      Banking Authority's data point model 4.2. `*` is any sheet or row of an open table. `data_type` is
      m for money, i for an integer, p for a percentage, s for text, e for a code, b for a flag, or key.
    config:
      enabled: *wants_reports
      column_types:
        {module: string, module_version: string, template: string, filed_sheet: string, row_code: string,
         column_code: string, table_code: string, datapoint: string, data_type: string}
  - name: saccr_filing_codes
    description: >
      The EBA's code for each currency, country, sector and other choice (Art. 430). Source: the European
      Banking Authority's data point model 4.2.
    config:
      enabled: *wants_reports
      column_types: {code_list: string, text_value: string, item: string}
