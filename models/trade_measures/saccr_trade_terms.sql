{{ config(materialized='ephemeral') }}

-- Each trade leg in the terms that the formulas use: amounts in the reporting currency and
-- periods in years (Art. 279b, 279c). An option on a reversed FX pair is restated on the
-- market's pair, with 1/P and 1/K and with call and put swapped.

select
    trades.trade_id,
    trades.leg_id,
    trades.netting_set_key,
    trades.own_agreement_id,
    trades.is_outside_margin,
    trades.is_exchange_traded,
    trades.is_long,
    trades.cdo_attachment,
    trades.cdo_detachment,
    drivers.profile_key,
    drivers.option_volatility,
    drivers.is_pair_reversed,
    drivers.is_basis_reversed,
    drivers.asset_class in ('interest_rate', 'credit') as has_duration,
    trades.mtm_value * drivers.mtm_rate as mtm_value,
    case
        when trades.notional_leg2 is not null and drivers.asset_class = 'fx'
            then
                case
                    when drivers.currency = rules.reporting_currency then trades.notional_leg2 * drivers.leg2_rate
                    when drivers.currency_leg2 = rules.reporting_currency then trades.notional * drivers.leg1_rate
                    else greatest(trades.notional * drivers.leg1_rate, trades.notional_leg2 * drivers.leg2_rate)
                end
        when
            trades.number_of_units * trades.market_price is not null
            and drivers.asset_class in ('equity', 'commodity', 'other')
            then trades.number_of_units * trades.market_price * drivers.leg1_rate
        else trades.notional * drivers.leg1_rate
    end as notional,
    greatest({{ saccr.saccr_years('maturity') }}, 0) as maturity_years,
    greatest(coalesce({{ saccr.saccr_years('start') }}, 0), 0) as start_years,
    greatest(coalesce({{ saccr.saccr_years('end') }}, {{ saccr.saccr_years('maturity') }}), 0) as end_years,
    case
        when trades.option_type is null then null
        when (trades.option_type = 'call') <> drivers.is_pair_reversed then 1
        else -1
    end as call_put,
    case
        when drivers.is_pair_reversed then 1 / trades.option_underlying_price
        else trades.option_underlying_price
    end as option_price,
    case when drivers.is_pair_reversed then 1 / trades.option_strike else trades.option_strike end as option_strike,
    {{ saccr.saccr_years('option_expiry') }} as option_years,
    {{ saccr.saccr_option_shift() }} as option_shift,
    case
        when not trades.is_long and (trades.option_type is not null or drivers.asset_class = 'credit')
            then trades.unpaid_premium * drivers.mtm_rate
    end as unpaid_premium
from {{ ref('saccr_gated_trades') }} as trades
inner join {{ ref('saccr_risk_drivers') }} as drivers on {{ saccr.saccr_same_profile('trades', 'drivers') }}
cross join {{ ref('saccr_rules') }} as rules
