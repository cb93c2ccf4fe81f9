{# The measures that every trade has, but for its delta. #}
{% macro saccr_measure_columns() -%}
    trade_id, netting_set_key, profile_key, mtm_value, notional, maturity_years, start_years,
    supervisory_duration, unmargined_maturity_factor, maturity_bucket
{%- endmacro %}

{# The terms that only special trades have. #}
{% macro saccr_special_columns() -%}
    leg_id, is_leg, is_exchange_traded, is_outside_margin, names_agreement, own_agreement_id, unpaid_premium,
    original_maturity_years, call_put, option_price, option_strike, option_years, option_shift,
    cdo_attachment, cdo_detachment, leg_sign, reset_years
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
            maturity_years as end_years,
            null as leg_id,
            false as is_leg,
            false as is_exchange_traded,
            false as is_outside_margin,
            false as names_agreement,
            null as own_agreement_id,
            null as unpaid_premium,
            null as original_maturity_years,
            null as call_put,
            null as option_price,
            null as option_strike,
            null as option_years,
            null as option_shift,
            null as cdo_attachment,
            null as cdo_detachment,
            cast(1 as tinyint) as leg_sign,
            null as reset_years,
            false as is_less_than_its_legs,
            null as most_maturity_factor
        from {{ plain }}
    ) as trades
{%- endmacro %}
