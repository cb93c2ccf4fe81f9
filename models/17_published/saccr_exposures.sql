select
    case when sets.is_financing then 'sft__' else 'ccr__' end || sets.netting_set_id as exposure_reference,
    case when sets.is_financing then 'CCR_SFT' else 'CCR_DERIVATIVE' end as risk_type,
    case when sets.is_financing then 'comprehensive' else rules.method end as ccr_method,
    sets.netting_set_id as source_netting_set_id,
    sets.counterparty_reference,
    sets.drawn_amount,
    sets.exposure_value - sets.drawn_amount as incurred_cva,
    sets.exposure_class,
    sets.clearing_role,
    sets.approach,
    sets.risk_weight,
    sets.supporting_factor,
    sets.rwa,
    sets.rwa_standardised,
    sets.pd,
    sets.lgd,
    sets.maturity,
    sets.regulatory_reference
from {{ saccr.saccr_published('saccr_weighted_sets') }} as sets
cross join {{ saccr.saccr_published('saccr_rules') }} as rules

union all

select
    exposure_reference,
    risk_type,
    ccr_method,
    null as source_netting_set_id,
    counterparty_reference,
    drawn_amount,
    0 as incurred_cva,
    exposure_class,
    null as clearing_role,
    'standardised' as approach,
    risk_weight,
    1 as supporting_factor,
    rwa,
    rwa as rwa_standardised,
    null as pd,
    null as lgd,
    null as maturity,
    regulatory_reference
from {{ saccr.saccr_published('saccr_other_exposures') }}
