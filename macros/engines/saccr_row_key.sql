{# A small integer that tells rows apart. It is arbitrary, so only a table may call this. #}
{% macro saccr_row_key() -%}
    {{ adapter.dispatch('saccr_row_key', 'saccr')() }}
{%- endmacro %}

{% macro default__saccr_row_key() -%}
    cast(row_number() over () as int)
{%- endmacro %}

{% macro spark__saccr_row_key() -%}
    (monotonically_increasing_id() + 1)
{%- endmacro %}
