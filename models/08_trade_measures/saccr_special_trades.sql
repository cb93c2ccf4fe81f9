-- The measures of tranches, legs, exchange-traded contracts and any other trade with a term that most lack.
-- The simpler methods do not split a trade (Art. 281(2)(a), 282(4)), so there its legs on one risk
-- driver are one position. The largest leg carries it, over the span of them all and with the sign
-- of their net position under SA-CCR. The other legs keep their value, and have a delta of 0.

with legs as (
    select
        trades.*,
        rules.method,
        trades.full_delta * trades.notional * {{ saccr.saccr_unmargined_maturity_factor() }}
        * case when trades.supervisory_duration is null then 1 else {{ saccr.saccr_supervisory_duration() }} end
            as full_position,
        case
            when trades.call_put is not null then 0
            when trades.supervisory_duration is null then sign(trades.full_delta) * trades.notional
            else sign(trades.full_delta) * trades.notional * (trades.end_years - trades.start_years)
        end as linear_size
    from {{ ref('saccr_special_legs') }} as trades
    cross join {{ ref('saccr_rules') }} as rules
    where trades.is_joined
),

positions as (
    select
        *,
        row_number() over (
            partition by trade_id, driver_key, own_agreement_id, is_outside_margin
            order by notional desc, end_years desc, leg_sign desc, leg_id asc nulls first
        ) = 1 as is_carrier,
        min(start_years) over one_driver as first_start,
        max(end_years) over one_driver as last_end,
        max(maturity_years) over one_driver as last_maturity,
        max(maturity_bucket) over one_driver as last_bucket,
        sum(full_position) over one_driver as net_position,
        sum(abs(full_position)) over one_driver as gross_position,
        count(call_put) over one_driver > 0 as has_options,
        abs(sum(linear_size) over one_driver) as net_linear_size
    from legs
    window one_driver as (partition by trade_id, driver_key, own_agreement_id, is_outside_margin)
)

select
    trades.trade_id,
    trades.netting_set_key,
    trades.profile_key,
    trades.mtm_value,
    trades.notional,
    trades.maturity_years,
    trades.start_years,
    trades.supervisory_duration,
    least(trades.unmargined_maturity_factor, caps.most_maturity_factor) as unmargined_maturity_factor,
    trades.maturity_bucket,
    trades.supervisory_delta,
    trades.end_years,
    {{ saccr.saccr_special_columns() }},
    false as is_less_than_its_legs,
    caps.most_maturity_factor
from {{ ref('saccr_special_legs') }} as trades
left join {{ ref('saccr_digital_caps') }} as caps on trades.pair_id = caps.pair_id
where not trades.is_joined

union all

select
    trade_id,
    netting_set_key,
    profile_key,
    mtm_value,
    notional,
    case when is_carrier then last_maturity else maturity_years end as maturity_years,
    case when is_carrier then first_start else start_years end as start_years,
    case
        when not is_carrier or supervisory_duration is null then supervisory_duration
        when method = 'oem' then last_maturity
        else last_end - first_start
    end as supervisory_duration,
    unmargined_maturity_factor,
    case when is_carrier then last_bucket else maturity_bucket end as maturity_bucket,
    case
        when not is_carrier then 0
        -- Legs that cancel, but for rounding, leave the carrier its own sign.
        when method = 'oem' or abs(net_position) <= 1e-12 * gross_position then supervisory_delta
        else sign(net_position)
    end as supervisory_delta,
    case when is_carrier then last_end else end_years end as end_years,
    {{ saccr.saccr_special_columns() }},
    -- Legs that run side by side add up to more than the largest.
    is_carrier
    and greatest(net_linear_size, case when has_options then abs(net_position) end)
    > (1 + 1e-9) * notional * case when supervisory_duration is null then 1 else last_end - first_start end
        as is_less_than_its_legs,
    null as most_maturity_factor
from positions
