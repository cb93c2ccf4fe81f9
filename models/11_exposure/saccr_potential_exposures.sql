{{ config(materialized='ephemeral') }}

-- Art. 278: PFE = multiplier x A, where A is the sum of the add-ons and
--     multiplier = min(1, 0.05 + 0.95 x exp((V - C) / (2 x 0.95 x A))).
-- The simpler methods have no multiplier (Art. 281(2), 282(4)).

with addons as (
    select
        netting_set_key,
        sum(addon_unmargined) as addon_unmargined,
        sum(addon_margined) as addon_margined
    from {{ ref('saccr_hedging_set_addons') }}
    group by netting_set_key
),

with_addons as (
    select
        sets.*,
        coalesce(addons.addon_unmargined, 0) as addon_unmargined,
        case when sets.has_margined_run then coalesce(addons.addon_margined, 0) end as addon_margined
    from {{ ref('saccr_replacement_costs') }} as sets
    left join addons on sets.netting_set_key = addons.netting_set_key
)

select
    sets.*,
    {{ saccr.saccr_run_multiplier('unmargined') }} as multiplier_unmargined,
    {{ saccr.saccr_run_multiplier('margined') }} as multiplier_margined
from with_addons as sets
cross join {{ ref('saccr_rules') }} as rules
