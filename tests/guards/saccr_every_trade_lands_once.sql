-- Every trade leg, given or made, is in exactly one netting set, in quarantine or out of scope, and market
-- values reconcile to the input, set by set.

with calculated as (
    select
        original_netting_set_id as netting_set_id,
        sum(leg_count) as leg_count,
        sum(v_net) as mtm_value
    from {{ ref('saccr_exposure_values') }}
    group by original_netting_set_id
),

expected as (
    select
        totals.netting_set_id,
        totals.leg_count + totals.extra_legs as leg_count,
        totals.mtm_value,
        totals.gross_mtm_value
    from {{ ref('saccr_control_totals') }} as totals
    where {{ saccr.saccr_is_accepted('netting_sets', 'totals.netting_set_id') }}
)

select
    coalesce(expected.netting_set_id, calculated.netting_set_id) as netting_set_id,
    expected.leg_count as legs_given,
    calculated.leg_count as legs_calculated,
    expected.mtm_value as value_given,
    calculated.mtm_value as value_calculated
from expected
full outer join calculated on expected.netting_set_id = calculated.netting_set_id
where
    coalesce(expected.leg_count, 0) <> coalesce(calculated.leg_count, 0)
    or abs(coalesce(expected.mtm_value, 0) - coalesce(calculated.mtm_value, 0))
    > 1e-9 * coalesce(expected.gross_mtm_value, 0)
