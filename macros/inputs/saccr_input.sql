{# Only the run knows whether an input is typed already (a view serves) or text (parsed once, into a table). #}
{% materialization saccr_input, adapter='duckdb' %}
    {{ return(saccr.saccr_replace_in_place('table' if saccr.saccr_reader_query().materialize else 'view')) }}
{% endmaterialization %}


{# Spark is slow to trim text, and would do it again in each of the many scans of the trades. #}
{% materialization saccr_input, adapter='spark' %}
    {{ return(materialization_table_spark()) }}
{% endmaterialization %}
