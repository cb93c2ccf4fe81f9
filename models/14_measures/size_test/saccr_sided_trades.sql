{{ config(materialized='ephemeral', enabled=saccr.saccr_wants('size_test')) }}

-- Art. 94(3), 273a(3): each derivative with its value, and whether it gains when its main risk driver rises.
-- An FX trade is long by its foreign currency. Of several drivers, that with the highest add-on decides.

{% set option_delta = saccr.saccr_option_delta(
    'call_put', 'option_price + option_shift', 'nullif(option_strike + option_shift, 0)', 'option_years',
    'option_volatility'
) %}

-- The stored delta will not do: the simpler methods drop its size, or its sign.
with legs as (
    select
        trades.*,
        drivers.driver_key,
        drivers.supervisory_factor,
        drivers.option_volatility,
        drivers.asset_class = 'credit' as is_credit,
        -- An option is stored as a call or put on the market's order of its pair.
        case
            when trades.call_put is null and drivers.is_pair_reversed then -1
            else coalesce(trades.call_put, 1)
        end
        * case when drivers.is_long then 1 else -1 end
        * coalesce(trades.leg_sign, 1)
        * case
            when
                drivers.asset_class = 'fx' and not drivers.is_volatility
                and drivers.risk_factor like rules.reporting_currency || '/%' then -1
            else 1
        end as side
    from {{ ref('saccr_trade_measures') }} as trades
    inner join {{ ref('saccr_risk_drivers') }} as drivers on trades.profile_key = drivers.profile_key
    cross join {{ ref('saccr_rules') }} as rules
),

by_driver as (
    select
        trade_id,
        sum(mtm_value) as mtm_value,
        sum(side * adjusted_notional * supervisory_factor * coalesce(abs({{ option_delta }}), 1)) as position,
        bool_or(is_credit) as is_credit
    from legs
    where is_leg
    group by trade_id, driver_key
)

select trade_id, mtm_value, side > 0 as is_long, is_credit
from legs
where not is_leg

union all

select trade_id, sum(mtm_value), max(position) + min(position) >= 0, bool_or(is_credit)
from by_driver
group by trade_id
