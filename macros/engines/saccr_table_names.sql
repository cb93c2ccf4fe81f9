{# The names of the tables in a schema. On Spark, views too. #}
{% macro saccr_table_names(database, schema) %}
    {{ return(adapter.dispatch('saccr_table_names', 'saccr')(database, schema)) }}
{% endmacro %}

{% macro duckdb__saccr_table_names(database, schema) %}
    {{ return(run_query(
        'select table_name from duckdb_tables() where lower(concat_ws(chr(9), database_name, schema_name)) = '
        ~ saccr.saccr_input_literal([database, schema] | join('\t') | lower)
    ).rows | map('first') | list) }}
{% endmacro %}

{% macro spark__saccr_table_names(database, schema) %}
    {% set rows = run_query('show tables in ' ~ schema).rows if adapter.check_schema_exists(database, schema) else [] %}
    {{ return(rows | map(attribute=1) | list) }}
{% endmacro %}
