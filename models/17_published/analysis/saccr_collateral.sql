-- A set that the legal gate removed has no row among the netting sets. None of its collateral counts.

select
    items.collateral_id,
    items.netting_set_id,
    items.counterparty_reference,
    items.margin_agreement_id,
    items.is_pooled,
    items.margin_type,
    items.collateral_type,
    items.currency,
    items.is_posted,
    items.treatment,
    items.market_value,
    items.asset_haircut,
    items.currency_haircut,
    items.own_haircut,
    items.margined_horizon_days as horizon_days_margined,
    items.unmargined_horizon_days as horizon_days_unmargined,
    items.margined_haircut as haircut_margined,
    items.unmargined_haircut as haircut_unmargined,
    case when items.is_margined then items.margined_value end as value_margined,
    items.unmargined_value as value_unmargined,
    case when sets.is_margined_run then items.margined_haircut else items.unmargined_haircut end as haircut,
    case when sets.is_margined_run then items.margined_value else items.unmargined_value end as adjusted_value
from {{ saccr.saccr_published('saccr_collateral_values') }} as items
left join {{ saccr.saccr_published('saccr_exposure_values') }} as sets on items.stated_set_key = sets.netting_set_key
