{# What is left of a security's life, given as a date or in years. One that matures on an anniversary
   of the reporting date stays in the band that ends there (Art. 224). Needs `rules` in scope. #}
{% macro saccr_residual_years(item) -%}
    {%- set days = saccr.saccr_days_between('rules.reporting_date', item ~ '.maturity_date') -%}
    {%- set whole_years = 'floor(' ~ days ~ ' / rules.days_per_year)' -%}
    coalesce(
        {{ item }}.residual_maturity_years,
        case
            when {{ days }} <= {{ saccr.saccr_days_to_anniversary('rules.reporting_date', whole_years) }} and {{ days }} >= 0
                then {{ whole_years }}
            else {{ days }} / rules.days_per_year
        end
    )
{%- endmacro %}
