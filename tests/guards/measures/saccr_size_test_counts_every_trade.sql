{{ config(enabled=saccr.saccr_wants('size_test')) }}

-- Each trade is counted or left out, once, and the size is sound.

with sets as (
    select coalesce(sum(trade_count), 0) as trade_count from {{ ref('saccr_exposure_values') }}
)

select
    test.trade_count + test.trades_left_out as trades_seen,
    sets.trade_count,
    test.size
from {{ ref('saccr_business_size') }} as test
cross join sets
where
    test.trade_count + test.trades_left_out <> sets.trade_count
    or not {{ saccr.saccr_is_sound(['test.size', 'test.share_of_assets', 'test.simplified_limit', 'test.oem_limit']) }}
