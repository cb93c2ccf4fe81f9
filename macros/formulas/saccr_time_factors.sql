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

{# The duration and the unmargined maturity factor under the run's method (Art. 281(2), 282(4)). #}
{% macro saccr_duration_of_method() -%}
    case
        when not trades.has_duration then null
        when rules.method = 'sa_ccr' then {{ saccr.saccr_supervisory_duration() }}
        when rules.method = 'simplified' then trades.end_years - trades.start_years
        when rules.method = 'oem' then trades.maturity_years
    end
{%- endmacro %}

{% macro saccr_maturity_factor_of_method() -%}
    case when rules.method = 'sa_ccr' then {{ saccr.saccr_unmargined_maturity_factor() }} else 1 end
{%- endmacro %}
