{{ config(materialized='ephemeral') }}

-- Art. 279a: the delta of a trade is its direction, +1 or -1, times
--     for an option   type x N(type x (ln((P + shift) / (K + shift)) + vol^2 x T / 2) / (vol x sqrt(T)))
--     for a tranche   15 / ((1 + 14 x A) x (1 + 14 x D)).
-- At a strike of 0 it is the limit: a call is its underlying, and a put is nothing.
-- The simplified method keeps the sign alone (Art. 281(2)). Nothing offsets under the original
-- exposure method (Art. 282(4)), so there it is 1.

with restated as (
    -- An option on a reversed FX pair is restated on the market's pair, with 1/P and 1/K and with
    -- call and put swapped. That takes the place of the change of sign in its direction.
    select
        *,
        case when option_type is null then null when (option_type = 'call') <> is_pair_reversed then 1 else -1 end
            as call_put,
        case when is_pair_reversed then 1 / option_underlying_price else option_underlying_price end as price,
        case when is_pair_reversed then 1 / nullif(option_strike, 0) else option_strike end as strike,
        case when is_pair_reversed then -direction else direction end as bought_sold
    from {{ ref('saccr_maturity_factors') }}
    {{ saccr.saccr_in_full_batches('option_type is null') }}
),

{% set option_delta = saccr.saccr_option_delta(
    'trades.call_put',
    'trades.price + trades.option_shift',
    'trades.strike + trades.option_shift',
    'trades.option_years',
    'trades.option_volatility'
) %}

in_full as (
    select
        trades.*,
        case
            when trades.option_strike + trades.option_shift = 0
                then case when trades.option_type = 'call' then trades.direction else 0 end
            when trades.call_put is not null then trades.bought_sold * {{ option_delta }}
            when trades.cdo_attachment is not null
                then
                    trades.direction * rules.tranche_numerator
                    / (1 + rules.tranche_slope * trades.cdo_attachment)
                    / (1 + rules.tranche_slope * trades.cdo_detachment)
            else trades.direction
        end as full_delta
    from restated as trades
    cross join {{ ref('saccr_rules') }} as rules
)

select
    trade_id,
    netting_set_key,
    profile_key,
    mtm_value,
    notional,
    maturity_years,
    start_years,
    supervisory_duration,
    unmargined_maturity_factor,
    maturity_bucket,
    case
        when method = 'oem' then 1
        when method = 'simplified' then coalesce(bought_sold * call_put, direction)
        else full_delta
    end as supervisory_delta,
    leg_id,
    end_years,
    is_exchange_traded,
    is_outside_margin,
    own_agreement_id,
    unpaid_premium,
    call_put,
    price as option_price,
    strike as option_strike,
    option_years,
    option_shift,
    cdo_attachment,
    cdo_detachment,
    is_leg,
    names_agreement,
    original_maturity_years,
    leg_sign,
    reset_years,
    pair_id,
    capped_payoff,
    driver_key,
    full_delta,
    has_duration,
    option_type,
    is_special,
    is_in_special_set,
    is_leg and method <> 'sa_ccr' as is_joined
from in_full
