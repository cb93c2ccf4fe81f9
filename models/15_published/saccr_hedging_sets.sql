{{ config(materialized='view') }}

-- A divided set has a row for each of its sub-sets, which add up (Art. 274(4)).

select
    sets.netting_set_id,
    drivers.asset_class,
    drivers.hedging_set,
    sum(case when sets.is_margined_run then addons.addon_margined else addons.addon_unmargined end) as addon
from {{ saccr.saccr_in_this_file(ref('saccr_kept_addons')) }} as addons
inner join {{ saccr.saccr_in_this_file(ref('saccr_kept_sets')) }} as sets
    on addons.netting_set_key = sets.netting_set_key
inner join {{ saccr.saccr_in_this_file(ref('saccr_kept_drivers')) }} as drivers
    on addons.hedging_set_key = drivers.profile_key
group by sets.netting_set_id, drivers.asset_class, drivers.hedging_set
