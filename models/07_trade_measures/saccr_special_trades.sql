-- The measures of options, tranches, and any other trade with a term that most lack.
-- Art. 279a: delta is the direction, +1 or -1, times
--     for an option   type x N(type x (ln((P + shift) / (K + shift)) + vol^2 x T / 2) / (vol x sqrt(T)))
--     for a tranche   15 / ((1 + 14 x A) x (1 + 14 x D)).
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
        case when is_pair_reversed then 1 / option_strike else option_strike end as strike,
        case when is_pair_reversed then -direction else direction end as bought_sold
    from {{ ref('saccr_maturity_factors') }}
    where is_special
    {{ saccr.saccr_in_full_batches('option_type is null') }}
)

{% set option_delta = saccr.saccr_option_delta(
    'trades.call_put',
    'trades.price + trades.option_shift',
    'trades.strike + trades.option_shift',
    'trades.option_years',
    'trades.option_volatility'
) %}

select
    {{ saccr.saccr_measure_columns() }},
    case
        when rules.method = 'oem' then 1
        when rules.method = 'simplified' then coalesce(trades.bought_sold * trades.call_put, trades.direction)
        when trades.call_put is not null then trades.bought_sold * {{ option_delta }}
        when trades.cdo_attachment is not null
            then
                trades.direction * rules.tranche_numerator
                / (1 + rules.tranche_slope * trades.cdo_attachment)
                / (1 + rules.tranche_slope * trades.cdo_detachment)
        else trades.direction
    end as supervisory_delta,
    trades.leg_id,
    trades.end_years,
    trades.is_exchange_traded,
    trades.is_outside_margin,
    trades.own_agreement_id,
    trades.unpaid_premium,
    trades.call_put,
    trades.price as option_price,
    trades.strike as option_strike,
    trades.option_years,
    trades.option_shift,
    trades.cdo_attachment,
    trades.cdo_detachment
from restated as trades
cross join {{ ref('saccr_rules') }} as rules
