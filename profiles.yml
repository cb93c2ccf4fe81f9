saccr:
  target: duckdb
  outputs:
    duckdb:
      type: duckdb
      path: "{{ env_var('SACCR_DATABASE', 'results.duckdb') }}"
      threads: 2
      config_options:
        # Older DuckDB clients cannot open a file in the newest format.
        storage_compatibility_version: v1.0.0
        # For speed, as in `saccr run`: docs/performance.md.
        preserve_insertion_order: false
        checkpoint_threshold: 1TB
        disabled_optimizers: join_order,build_side_probe_side
      settings:
        # DuckDB ignores this one under config_options. A history lasts, so it gets every method.
        disabled_compression_methods: "{{ '' if var('saccr_history', false) else 'alprd,dict_fsst,dictionary,rle,roaring,zstd' }}"
      plugins:
        - module: saccr.plugin
    spark:
      type: spark
      method: session
      host: localhost
      schema: main
      threads: 2
      server_side_parameters:
        spark.master: "{{ env_var('SACCR_SPARK_MASTER', 'local[*]') }}"
        spark.driver.memory: "{{ env_var('SACCR_SPARK_MEMORY', '4g') }}"
        spark.driver.host: 127.0.0.1
        spark.driver.bindAddress: 127.0.0.1
        spark.ui.enabled: "false"
        spark.ui.showConsoleProgress: "false"
        spark.sql.shuffle.partitions: "4"
        spark.sql.session.timeZone: "{{ env_var('SACCR_SPARK_TIME_ZONE', 'UTC') }}"
        spark.sql.sources.partitionColumnTypeInference.enabled: "false"
        # Or Spark logs a stack trace each time that a book's folder is searched.
        spark.sql.streaming.fileStreamSink.ignoreMetadata: "true"
