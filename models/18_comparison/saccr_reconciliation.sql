-- The exposure value of each netting set (Art. 220, 223, 274) against another system's, which
-- `saccr compare` puts in second_run.main.other_eads, beside second_run.main.tolerance.
-- A trade that a gate carved out counts under its original set, unless the other system lists it.

with own_sets as (
    select
        netting_set_id,
        original_netting_set_id,
        ead_ccr as ead
    from {{ saccr.saccr_in_run('first', ref('saccr_netting_sets')) }}
    union all
    select
        netting_set_id,
        original_netting_set_id,
        exposure_value as ead
    from {{ saccr.saccr_in_run('first', ref('saccr_financing_exposures')) }}
),

matched as (
    select
        coalesce(by_own_id.netting_set_id, by_original_id.netting_set_id, own_sets.netting_set_id) as netting_set_id,
        count(*) as set_count,
        sum(own_sets.ead) as ead
    from own_sets
    left join second_run.main.other_eads as by_own_id on own_sets.netting_set_id = by_own_id.netting_set_id
    left join second_run.main.other_eads as by_original_id
        on own_sets.original_netting_set_id = by_original_id.netting_set_id
    group by 1
)

select
    coalesce(matched.netting_set_id, other.netting_set_id) as netting_set_id,
    coalesce(matched.set_count, 0) as set_count,
    matched.ead,
    other.ead as other_ead,
    coalesce(matched.ead, 0) - coalesce(other.ead, 0) as difference,
    (matched.ead - other.ead) / nullif(other.ead, 0) as relative_difference,
    case
        when other.netting_set_id is null then 'only_here'
        when matched.netting_set_id is null then 'only_there'
        when abs(matched.ead - other.ead) > greatest(tolerance.amount, tolerance.share * abs(other.ead)) then 'differs'
        else 'agrees'
    end as status
from matched
full outer join second_run.main.other_eads as other on matched.netting_set_id = other.netting_set_id
cross join second_run.main.tolerance
