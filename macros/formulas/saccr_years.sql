{# A period of a trade, given as a date or in years. Needs `trades` and `rules` in scope. #}
{% macro saccr_years(period) -%}
    coalesce(
        trades.{{ period }}_years,
        {{ saccr.saccr_days_between('rules.reporting_date', 'trades.' ~ period ~ '_date') }} / rules.days_per_year
    )
{%- endmacro %}
