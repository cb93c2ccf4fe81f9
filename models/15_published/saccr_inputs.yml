models:
  - name: saccr_inputs
    description: "One row per input file, so that an auditor can reproduce the run (Art. 287, 288)."
    columns:
      - name: table_name
        description: "The input table."
      - name: file_name
        description: "The file, or the host project's relation."
      - name: row_count
        description: "The rows read."
      - name: sha256
        description: "The hash of the file; null where the engine read it directly."
