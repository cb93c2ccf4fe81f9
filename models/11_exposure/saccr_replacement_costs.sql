{{ config(materialized='ephemeral') }}

-- Art. 275:   unmargined   RC = max(V - C, 0)
--             margined     RC = max(V - C, TH + MTA - NICA, 0)
-- Sets under one agreement share its RC in proportion to their positive values, or equally.
-- The simpler methods ignore collateral, and take TH + MTA for a qualifying set (Art. 281(2), 282(3)).

with collateralised as (
    select
        sets.*,
        coalesce(collateral.c_margined, 0) as c_margined,
        coalesce(collateral.nica_margined, 0) as nica_margined,
        coalesce(collateral.c_unmargined, 0) as c_unmargined,
        coalesce(collateral.nica_unmargined, 0) as nica_unmargined,
        coalesce(sets.margin_threshold + sets.minimum_transfer_amount, 0) as uncalled_amount
    from {{ ref('saccr_set_margining') }} as sets
    left join {{ ref('saccr_set_collateral') }} as collateral on sets.netting_set_key = collateral.netting_set_key
)

select
    sets.*,
    shared.c_net as shared_c_net,
    case when rules.method = 'sa_ccr' then shared.rc end as shared_rc,
    {{ saccr.saccr_unmargined_rc() }} as rc_unmargined,
    {{ saccr.saccr_margined_rc() }} as rc_margined
from collateralised as sets
cross join {{ ref('saccr_rules') }} as rules
left join {{ ref('saccr_shared_agreements') }} as shared
    on case when sets.is_shared then sets.margin_agreement_id end = shared.margin_agreement_id
