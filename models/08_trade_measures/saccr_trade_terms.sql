{{ config(materialized='ephemeral') }}

-- Each trade leg in the terms that the formulas use: amounts in the reporting currency and periods
-- in years (Art. 279b, 279c). The size is units x price where given, else the larger leg that
-- counts; saccr_risk_drivers has no rate for what does not.

select
    trades.trade_id,
    trades.leg_id,
    trades.netting_set_key,
    trades.is_exchange_traded,
    drivers.profile_key,
    drivers.has_duration,
    drivers.direction * trades.leg_sign as direction,
    drivers.driver_key,
    trades.mtm_value * drivers.mtm_rate as mtm_value,
    coalesce(
        trades.number_of_units * trades.market_price * drivers.unit_rate,
        greatest(trades.notional * drivers.leg1_rate, trades.notional_leg2 * drivers.leg2_rate)
    ) as notional,
    greatest(trades.leg_maturity, 0) as maturity_years,
    greatest(coalesce(trades.leg_start, 0), 0) as start_years,
    greatest(trades.leg_end, 0) as end_years,
    trades.ends_on_date,

    -- Terms that most trades lack.
    {{ saccr.saccr_has_special_terms() }}
    or trades.is_leg or trades.is_made or trades.claims_short_term as is_special,
    trades.is_in_special_set,
    trades.is_leg,
    trades.leg_sign,
    trades.reset_years,
    trades.pair_id,
    trades.capped_payoff,
    case
        when trades.claims_short_term
            then greatest(trades.leg_maturity, 0) - least(coalesce({{ saccr.saccr_years('start') }}, 0), 0)
    end as original_maturity_years,
    trades.margin_agreement_id is not null as names_agreement,
    trades.own_agreement_id,
    trades.is_outside_margin,
    trades.option_type,
    trades.option_underlying_price,
    trades.option_strike,
    trades.leg_expiry as option_years,
    {{ saccr.saccr_option_shift() }} as option_shift,
    drivers.option_volatility,
    drivers.is_pair_reversed,
    trades.cdo_attachment,
    trades.cdo_detachment,
    case
        when not trades.is_long and (trades.option_type is not null or trades.asset_class = 'credit')
            then trades.unpaid_premium * drivers.mtm_rate
    end as unpaid_premium
from {{ ref('saccr_gated_trades') }} as trades
inner join {{ ref('saccr_risk_drivers') }} as drivers on {{ saccr.saccr_same_profile('trades', 'drivers') }}
cross join {{ ref('saccr_rules') }} as rules
