{# In a select list: one row for each whole number from 1 to `last`, which is at least 1. #}
{% macro saccr_count_to(last) -%}
    {{ adapter.dispatch('saccr_count_to', 'saccr')('cast(' ~ last ~ ' as int)') }}
{%- endmacro %}

{% macro default__saccr_count_to(last) -%}
    unnest(generate_series(1, {{ last }}))
{%- endmacro %}

{% macro spark__saccr_count_to(last) -%}
    explode(sequence(1, {{ last }}))
{%- endmacro %}
