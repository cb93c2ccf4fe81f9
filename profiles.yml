saccr:
  target: duckdb
  outputs:
    duckdb:
      type: duckdb
      path: "{{ env_var('SACCR_DATABASE', 'results.duckdb') }}"
      threads: 2
      plugins:
        - module: saccr.plugin
