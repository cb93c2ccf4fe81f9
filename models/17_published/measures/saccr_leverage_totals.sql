{{ config(enabled=saccr.saccr_wants('leverage')) }}

select
    coalesce(sum(sets.replacement_cost), 0) as replacement_cost,
    coalesce(sum(sets.potential_exposure), 0) as potential_exposure,
    coalesce(sum(sets.protection_written), 0) as protection_written,
    coalesce(sum(sets.protection_offset), 0) as protection_offset,
    coalesce(sum(sets.sft_assets), 0) as sft_assets,
    coalesce(sum(sets.sft_addon), 0) as sft_addon,
    coalesce(sum(sets.exempt_exposure), 0) as exempt_exposure,
    coalesce(sum(sets.exposure), 0) as exposure,
    run.is_complete
from {{ saccr.saccr_published('saccr_publication') }} as run
left join {{ saccr.saccr_published('saccr_leverage_sets') }} as sets on true
group by run.is_complete
