{{ config(enabled=saccr.saccr_wants('size_test')) }}

select
    test.long_value,
    test.short_value,
    test.size_by_side,
    test.size_by_trade,
    test.size,
    test.total_assets,
    test.share_of_assets,
    test.simplified_limit,
    test.oem_limit,
    test.may_use_simplified,
    test.may_use_oem,
    run.is_complete
from {{ saccr.saccr_published('saccr_business_size') }} as test
cross join {{ saccr.saccr_published('saccr_publication') }} as run
