{# The terms that only special trades have. #}
{% macro saccr_special_columns() -%}
    leg_id, is_leg, is_exchange_traded, is_outside_margin, names_agreement, own_agreement_id, unpaid_premium,
    original_maturity_years, call_put, option_price, option_strike, option_years, option_shift,
    cdo_attachment, cdo_detachment, leg_sign, reset_years
{%- endmacro %}

{# The three tables of trades as one relation, with the adjusted notional (Art. 279b). #}
{% macro saccr_all_trades(plain, options, special, rules) -%}
    select
        *,
        notional * coalesce(supervisory_duration, 1) as adjusted_notional
    from (
        select
            trade_id, netting_set_key, profile_key, mtm_value, notional, maturity_years, start_years,
            supervisory_duration, unmargined_maturity_factor, maturity_bucket, supervisory_delta, end_years,
            {{ saccr.saccr_special_columns() }},
            is_less_than_its_legs, most_maturity_factor
        from {{ special }}
        union all
        select
            trades.trade_id,
            trades.netting_set_key,
            trades.profile_key,
            trades.mtm_value,
            trades.notional,
            trades.maturity_years,
            trades.start_years,
            {{ saccr.saccr_duration_of_method() }} as supervisory_duration,
            {{ saccr.saccr_maturity_factor_of_method() }} as unmargined_maturity_factor,
            trades.maturity_bucket,
            trades.supervisory_delta,
            trades.end_years,
            null as leg_id,
            false as is_leg,
            false as is_exchange_traded,
            false as is_outside_margin,
            false as names_agreement,
            null as own_agreement_id,
            null as unpaid_premium,
            null as original_maturity_years,
            trades.call_put,
            trades.option_price,
            trades.option_strike,
            trades.option_years,
            trades.option_shift,
            null as cdo_attachment,
            null as cdo_detachment,
            cast(1 as tinyint) as leg_sign,
            trades.reset_years,
            false as is_less_than_its_legs,
            null as most_maturity_factor
        from (
            {%- set shared = 'trade_id, netting_set_key, profile_key, mtm_value, notional, maturity_years, start_years, '
                ~ 'has_duration, maturity_bucket, supervisory_delta, maturity_years as end_years, '
                ~ 'cast(null as double) as reset_years' %}
            select {{ shared }}, call_put, option_price, option_strike, option_years, option_shift from {{ options }}
            union all
            select {{ shared }}, null, null, null, null, null from {{ plain }}
        ) as trades
        cross join {{ rules }} as rules
    ) as trades
{%- endmacro %}
