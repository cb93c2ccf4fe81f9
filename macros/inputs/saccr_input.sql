{# Only the run knows whether an input is typed already (a view serves) or text (parsed once, into a table). #}
{% materialization saccr_input, adapter='duckdb' %}
    {% if saccr.saccr_reader_query().materialize %}
        {{ return(materialization_table_duckdb()) }}
    {% endif %}
    {{ return(materialization_view_duckdb()) }}
{% endmaterialization %}


{# Spark is slow to trim text, and would do it again in each of the many scans of the trades. #}
{% materialization saccr_input, adapter='spark' %}
    {{ return(materialization_table_spark()) }}
{% endmaterialization %}
