{# What time does to a position under SA-CCR. The simpler methods need both too, for the sign of a
   trade of several legs. Needs `trades` and `rules` in scope. #}

{# Art. 279b(1)(a). #}
{% macro saccr_supervisory_duration() -%}
    greatest(
        (exp(-rules.duration_rate * trades.start_years) - exp(-rules.duration_rate * trades.end_years))
        / rules.duration_rate,
        rules.duration_floor_days / rules.business_days_per_year
    )
{%- endmacro %}

{# Art. 279c(1)(a). A trade that is settled to market takes its next reset for M (Art. 279c(2)). #}
{% macro saccr_unmargined_maturity_factor() -%}
    sqrt(least(
        greatest(
            least(trades.reset_years, trades.maturity_years), rules.maturity_floor_days / rules.business_days_per_year
        ),
        rules.maturity_cap_years
    ))
{%- endmacro %}
