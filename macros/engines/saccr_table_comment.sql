{% macro saccr_table_comment(relation) %}
    {{ return(adapter.dispatch('saccr_table_comment', 'saccr')(relation)) }}
{% endmacro %}

{% macro duckdb__saccr_table_comment(relation) %}
    {{ return(run_query(
        'select max(comment) from duckdb_tables() where lower(concat_ws(chr(9), database_name, schema_name, table_name)) = '
        ~ saccr.saccr_input_literal([relation.database, relation.schema, relation.identifier] | join('\t') | lower)
    )[0][0]) }}
{% endmacro %}

{% macro spark__saccr_table_comment(relation) %}
    {% for row in run_query('describe table extended ' ~ relation).rows if row[0] == 'Comment' %}
        {{ return(row[1]) }}
    {% endfor %}
    {{ return(none) }}
{% endmacro %}
