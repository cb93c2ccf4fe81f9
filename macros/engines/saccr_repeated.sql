{# A select of the values of a column that occur more than once. Nearly all are unique, so DuckDB
   sorts them sooner than it groups them. Spark would sort them in one task. #}
{% macro saccr_repeated(column, source) -%}
    {{ adapter.dispatch('saccr_repeated', 'saccr')(column, source) }}
{%- endmacro %}

{% macro default__saccr_repeated(column, source) -%}
    select {{ column }} from {{ source }} group by {{ column }} having count(*) > 1
{%- endmacro %}

{% macro duckdb__saccr_repeated(column, source) -%}
    select {{ column }}
    from (select {{ column }}, lag({{ column }}) over (order by {{ column }}) as previous from {{ source }}) as sorted
    where {{ column }} = previous
{%- endmacro %}
