{# The days from a date to the same day some years on. That of 29 February is 28 February. #}
{% macro saccr_days_to_anniversary(day, years) -%}
    {{ adapter.dispatch('saccr_days_to_anniversary', 'saccr')(day, 'cast(12 * ' ~ years ~ ' as int)') }}
{%- endmacro %}

{% macro default__saccr_days_to_anniversary(day, months) -%}
    (cast({{ day }} + to_months({{ months }}) as date) - {{ day }})
{%- endmacro %}

{% macro spark__saccr_days_to_anniversary(day, months) -%}
    datediff(add_months({{ day }}, {{ months }}), {{ day }})
{%- endmacro %}
