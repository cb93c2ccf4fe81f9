{{ config(materialized='ephemeral') }}

-- Each trade leg with the netting set that it ends up in, and any margin agreement of its own
-- (Art. 272(4), 274(4)).

-- One leg of a trade may go without a leg_id.
with with_unnamed_leg as (
    select distinct trade_id
    from {{ ref('saccr_trade_legs') }}
    where leg_id is null
)

select
    trades.*,
    trades.leg_id is not null or with_unnamed_leg.trade_id is not null as is_leg,
    sets.is_short_term as claims_short_term,
    sets.has_special_trades as is_in_special_set,
    coalesce(carved.netting_set_key, sets.stated_set_key) as netting_set_key,
    case
        when
            trades.margin_agreement_id <> coalesce(sets.named_agreement_id, '')
            and coalesce(trades.is_margined, true)
            and carved.netting_set_key is null
            then trades.margin_agreement_id
    end as own_agreement_id,
    not coalesce(trades.is_margined, true) as is_outside_margin
from {{ ref('saccr_plain_legs') }} as trades
inner join {{ ref('saccr_accepted_sets') }} as sets on trades.netting_set_id = sets.netting_set_id
left join {{ ref('saccr_carved_out_trades') }} as carved on trades.trade_id = carved.trade_id
left join with_unnamed_leg on trades.trade_id = with_unnamed_leg.trade_id
