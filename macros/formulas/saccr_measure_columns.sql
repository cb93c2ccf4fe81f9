{# The measures that every trade has, but for its delta. #}
{% macro saccr_measure_columns() -%}
    trade_id, netting_set_key, profile_key, mtm_value, notional, maturity_years, start_years,
    supervisory_duration, unmargined_maturity_factor, maturity_bucket
{%- endmacro %}

{# Plain and special trades as one relation, with the adjusted notional (Art. 279b). #}
{% macro saccr_all_trades(plain, special) -%}
    select
        *,
        notional * coalesce(supervisory_duration, 1) as adjusted_notional
    from (
        select * from {{ special }}
        union all
        select
            *,
            null as leg_id,
            maturity_years as end_years,
            false as is_exchange_traded,
            false as is_outside_margin,
            null as own_agreement_id,
            null as unpaid_premium,
            null as call_put,
            null as option_price,
            null as option_strike,
            null as option_years,
            null as option_shift,
            null as cdo_attachment,
            null as cdo_detachment
        from {{ plain }}
    ) as trades
{%- endmacro %}
