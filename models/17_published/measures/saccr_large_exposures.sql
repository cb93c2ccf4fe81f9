{{ config(enabled=saccr.saccr_wants('large_exposures')) }}

select
    clients.group_id,
    clients.counterparty_count,
    clients.exposure,
    measures.tier1,
    clients.share_of_tier1,
    clients.limited_exposure,
    clients.non_institution_exposure,
    clients.limit_amount,
    clients.is_large,
    clients.reaches_reportable_amount,
    clients.is_exempt,
    clients.is_breach,
    clients.is_complete,
    {{ saccr.saccr_limits_caveat() }} as caveat
from {{ saccr.saccr_published('saccr_limit_groups') }} as clients
cross join {{ saccr.saccr_published('saccr_measure_rules') }} as measures
