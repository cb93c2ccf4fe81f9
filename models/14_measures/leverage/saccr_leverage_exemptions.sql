{{ config(materialized='ephemeral', enabled=saccr.saccr_wants('leverage')) }}

-- Art. 429a(1)(c), (g)-(h): the sets that may be left out. They are the QCCP leg of clearing for a
-- client who need not be made whole, and exposures within the group that are weighted 0%.

select
    sets.netting_set_id,
    sets.stated_set_key,
    stated.netting_set_id as original_netting_set_id,
    stated.counterparty_reference,
    stated.is_financing,
    case
        when stated.is_agency_cleared and stated.clears_at_qccp then 'client_clearing'
        when terms.is_intragroup and weighted.standardised_weight = 0 and measures.leverage_exempts_intragroup = 1
            then 'intragroup'
    end as exemption
from {{ ref('saccr_set_exposures') }} as sets
cross join {{ ref('saccr_measure_rules') }} as measures
inner join {{ ref('saccr_stated_sets') }} as stated on sets.stated_set_key = stated.stated_set_key
inner join {{ ref('saccr_weighted_sets') }} as weighted on sets.netting_set_id = weighted.netting_set_id
inner join {{ ref('saccr_counterparty_terms') }} as terms
    on stated.counterparty_reference = terms.counterparty_reference
