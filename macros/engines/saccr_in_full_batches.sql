{# Ends a select that keeps few of its rows. DuckDB calls a UDF once for each batch that it read,
   however few rows are left in it; a cheap sort packs them into full batches first. #}
{% macro saccr_in_full_batches(sort_key) -%}
    {{ adapter.dispatch('saccr_in_full_batches', 'saccr')(sort_key) }}
{%- endmacro %}

{% macro default__saccr_in_full_batches(sort_key) -%}
{%- endmacro %}

{% macro duckdb__saccr_in_full_batches(sort_key) -%}
    order by {{ sort_key }}
{%- endmacro %}
