{{ config(materialized='ephemeral') }}

-- Trades that may not net: those of a set that is not confirmed as enforceable, and those flagged
-- on any leg. Each becomes its own netting set (Art. 272(4), 274(1), 295-297).

with unenforceable_sets as (
    select distinct netting_set_id
    from {{ ref('saccr_stated_sets') }}
    where not is_legally_enforceable
)

select
    trades.netting_set_id,
    trades.trade_id
from {{ ref('saccr_stated_trades') }} as trades
inner join unenforceable_sets on trades.netting_set_id = unenforceable_sets.netting_set_id

union all

select
    netting_set_id,
    trade_id
from {{ ref('saccr_stated_trades') }}
where not is_legally_enforceable
