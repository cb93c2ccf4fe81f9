{% macro saccr_days_between(first_date, second_date) -%}
    {{ adapter.dispatch('saccr_days_between', 'saccr')(first_date, second_date) }}
{%- endmacro %}

{% macro default__saccr_days_between(first_date, second_date) -%}
    ({{ second_date }} - {{ first_date }})
{%- endmacro %}

{% macro spark__saccr_days_between(first_date, second_date) -%}
    datediff({{ second_date }}, {{ first_date }})
{%- endmacro %}
