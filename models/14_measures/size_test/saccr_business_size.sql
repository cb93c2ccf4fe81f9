{{ config(enabled=saccr.saccr_wants('size_test')) }}

-- Art. 273a: the size of the derivatives business, and the simpler methods that it allows.
--     size = |sum of long values| + |sum of short values|,   or in the older text the sum of |value|
-- Internal credit hedges of the banking book are left out. So is long settlement, which is no derivative.

{% set share_of = saccr.saccr_share_of %}

with marked as (
    select
        trade_id,
        bool_and(is_internal_hedge) as is_internal_hedge,
        bool_and(transaction_type = 'long_settlement') as is_long_settlement
    from {{ ref('saccr_book_trades') }}
    where is_internal_hedge or transaction_type = 'long_settlement'
    group by trade_id
),

counted as (
    select {{ saccr.saccr_small_side('marked') }}
        trades.mtm_value,
        trades.is_long,
        coalesce(marked.is_internal_hedge and not trades.is_credit, false) as is_refused_hedge,
        coalesce(marked.is_internal_hedge and trades.is_credit, false) as is_hedge,
        not coalesce(marked.is_long_settlement or (marked.is_internal_hedge and trades.is_credit), false) as is_counted
    from {{ ref('saccr_sided_trades') }} as trades
    left join marked on trades.trade_id = marked.trade_id
),

sums as (
    select
        count(case when is_counted then 1 end) as trade_count,
        count(case when not is_counted then 1 end) as trades_left_out,
        count(case when is_refused_hedge then 1 end) as refused_hedges,
        coalesce(sum(case when is_counted and is_long then mtm_value end), 0) as long_value,
        coalesce(sum(case when is_counted and not is_long then mtm_value end), 0) as short_value,
        coalesce(sum(case when is_counted then abs(mtm_value) end), 0) as size_by_trade,
        -- C 34.01 shows each side, and its internal hedges.
        coalesce(sum(case when is_counted and is_long then abs(mtm_value) end), 0) as long_by_trade,
        coalesce(sum(case when is_counted and not is_long then abs(mtm_value) end), 0) as short_by_trade,
        coalesce(sum(case when is_hedge and is_long then abs(mtm_value) end), 0) as long_hedges,
        coalesce(sum(case when is_hedge and not is_long then abs(mtm_value) end), 0) as short_hedges
    from counted
),

sized as (
    select
        sums.*,
        abs(sums.long_value) + abs(sums.short_value) as size_by_side,
        case
            when measures.size_adds_up_each_side = 1 then abs(sums.long_value) + abs(sums.short_value)
            else sums.size_by_trade
        end as size,
        least(measures.simplified_size_share * measures.total_assets, measures.simplified_size_amount)
            as simplified_limit,
        least(measures.oem_size_share * measures.total_assets, measures.oem_size_amount) as oem_limit,
        measures.total_assets
    from sums
    cross join {{ ref('saccr_measure_rules') }} as measures
)

select
    *,
    size / total_assets as share_of_assets,
    -- A regime with no simpler method has a limit of 0, which nothing meets.
    coalesce({{ share_of('size', 'simplified_limit') }} <= 1, false) as may_use_simplified,
    coalesce({{ share_of('size', 'oem_limit') }} <= 1, false) as may_use_oem
from sized
