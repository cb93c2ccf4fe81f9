seeds:
  - name: saccr_return_sheets
    description: "One row per sheet of a return (Art. 430, 439), with the version of its layout."
    config:
      # YAML cannot call a macro; saccr_wants_reports makes the same test.
      enabled: &wants_reports "{{ (var('saccr_reports', false) | string | lower in ('true', 't', 'yes', 'y', '1')) | as_bool }}"
      column_types:
        {template: string, title: string, sheet: string, sheet_label: string, subject: string, scope: string,
         layout_version: string}
  - name: saccr_return_rows
    description: >
      The rows of each return (Art. 430, 439). `member` names the row of saccr_return_figures that
      fills it; a row with none is not calculated. `blank_columns` are those that the layout greys out.
    config:
      enabled: *wants_reports
      column_types:
        {template: string, row_position: integer, row_code: string, row_label: string, member: string,
         blank_columns: string}
  - name: saccr_return_columns
    description: >
      The columns of each return (Art. 430, 439). `member` names the column of saccr_return_figures
      that fills it; a column with none is not calculated.
    config:
      enabled: *wants_reports
      column_types:
        {template: string, column_code: string, column_label: string, member: string, unit: string,
         risk_weight: double}
