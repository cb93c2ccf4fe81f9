-- A divided set has a row for each of its sub-sets, which add up (Art. 274(4)).

select
    sets.netting_set_id,
    drivers.asset_class,
    drivers.hedging_set,
    sum(case when sets.is_margined_run then addons.addon_margined else addons.addon_unmargined end) as addon
from {{ saccr.saccr_published('saccr_hedging_set_addons') }} as addons
inner join {{ saccr.saccr_published('saccr_exposure_values') }} as sets
    on addons.netting_set_key = sets.netting_set_key
inner join {{ saccr.saccr_published('saccr_risk_drivers') }} as drivers
    on addons.hedging_set_key = drivers.profile_key
group by sets.netting_set_id, drivers.asset_class, drivers.hedging_set
