models:
  - name: saccr_inputs
    config: {access: public, contract: {enforced: true}}
    description: "One row per input file, so that an auditor can reproduce the run (Art. 287, 288)."
    columns:
      - name: table_name
        data_type: string
        description: "The input table, or `mapping` for the mapping file."
      - name: file_name
        data_type: string
        description: "The file, or the host project's relation."
      - name: row_count
        data_type: bigint
        description: "The rows read."
      - name: sha256
        data_type: string
        description: "The hash of the file; null where the engine read it directly."
