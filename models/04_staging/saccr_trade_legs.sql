-- Rows that share a trade id: the legs of one trade (Art. 277(3)), or a repeat.

with hashed_ids as (
    select {{ saccr.saccr_text_hash('trade_id') }} as id_hash
    from {{ ref('saccr_stated_trades') }}
),

repeated_hashes as (
    {{ saccr.saccr_repeated('id_hash', 'hashed_ids') }}
),

candidates as (
    select
        trades.trade_id,
        trades.leg_id,
        trades.netting_set_id,
        trades.source_line,
        count(*) over by_trade as leg_count,
        count(*) over (partition by trades.trade_id, trades.leg_id) > 1 as is_repeated,
        min(coalesce(trades.netting_set_id, '')) over by_trade
        <> max(coalesce(trades.netting_set_id, '')) over by_trade as is_in_several_sets
    from {{ ref('saccr_stated_trades') }} as trades
    where
        trades.trade_id is not null
        and {{ saccr.saccr_text_hash('trades.trade_id') }} in (select repeated.id_hash from repeated_hashes as repeated)
    window by_trade as (partition by trades.trade_id)
)

select *
from candidates
where leg_count > 1
