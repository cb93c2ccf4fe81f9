{# The days from a date to the same day some years on. That of 29 February is 28 February. #}
{% macro saccr_days_to_anniversary(day, years) -%}
    {{ saccr.saccr_days_in_months(day, '12 * ' ~ years) }}
{%- endmacro %}

{% macro saccr_days_in_months(day, months) -%}
    {{ adapter.dispatch('saccr_days_in_months', 'saccr')(day, 'cast(' ~ months ~ ' as int)') }}
{%- endmacro %}

{% macro default__saccr_days_in_months(day, months) -%}
    (cast({{ day }} + to_months({{ months }}) as date) - {{ day }})
{%- endmacro %}

{% macro spark__saccr_days_in_months(day, months) -%}
    datediff(add_months({{ day }}, {{ months }}), {{ day }})
{%- endmacro %}
