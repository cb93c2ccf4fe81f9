{{ config(materialized='ephemeral') }}

-- Art. 279a: delta is +1 for a long trade and -1 for a short one, times
--     for an option   type x N(type x (ln((P + shift) / (K + shift)) + vol^2 x T / 2) / (vol x sqrt(T)))
--     for a tranche   15 / ((1 + 14 x A) x (1 + 14 x D)).
-- The simplified method keeps the sign alone (Art. 281(2)). Nothing offsets under the original
-- exposure method (Art. 282(4)), so there it is 1.

with directed as (
    select
        *,
        case when is_long then 1 else -1 end
        * case when is_basis_reversed then -1 else 1 end
        -- An option on a reversed pair has been restated already.
        * case when is_pair_reversed and call_put is null then -1 else 1 end as direction
    from {{ ref('saccr_supervisory_durations') }}
)

select
    trades.*,
    case
        when rules.method = 'oem' then 1
        when rules.method = 'simplified' then trades.direction * coalesce(trades.call_put, 1)
        when trades.call_put is not null
            then
                trades.direction * {{ saccr.saccr_option_delta(
                    'trades.call_put',
                    'trades.option_price + trades.option_shift',
                    'trades.option_strike + trades.option_shift',
                    'trades.option_years',
                    'trades.option_volatility'
                ) }}
        when trades.cdo_attachment is not null
            then
                trades.direction * rules.tranche_numerator
                / (1 + rules.tranche_slope * trades.cdo_attachment)
                / (1 + rules.tranche_slope * trades.cdo_detachment)
        else trades.direction
    end as supervisory_delta
from directed as trades
cross join {{ ref('saccr_rules') }} as rules
