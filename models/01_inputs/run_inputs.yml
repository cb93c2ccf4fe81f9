models:
  - name: saccr_settings
    description: "One row: the `saccr_` vars as text, exactly as given, or null, and the run's id and time. They pick the rules that apply (Art. 273)."
  - name: saccr_book_faults
    description: "One row per fault in the shape of the book: a missing table or column, an unreadable file, an open format, an unknown name. Part of the data controls of Art. 286."
  - name: saccr_book_origins
    description: "Under a mapping, one row per table with the bank's file, and one per column with its heading, for the findings to name (Art. 286)."
  - name: saccr_book_files
    description: "One row per table read from a file, with the file's name, row count and SHA-256, for the audit trail (Art. 286)."
