{{ config(enabled=saccr.saccr_wants('large_exposures')) }}

-- Art. 389, 390, 400: each exposure with no risk weight and before incurred CVA, its group of connected
-- clients, and any exemption from the limit. In the EU and UK a public body or group member is exempt at a
-- standardised weight of 0%. Basel exempts every sovereign, and leaves out the bank's own group.

with exposures as (
    select
        case when is_financing then 'sft__' else 'ccr__' end || netting_set_id as exposure_reference,
        counterparty_reference,
        exposure_value as exposure,
        standardised_weight,
        clearing_role in ('member', 'client_protected', 'client_joint_default') as is_for_clearing
    from {{ ref('saccr_weighted_sets') }}

    union all

    select
        others.exposure_reference,
        others.counterparty_reference,
        others.drawn_amount,
        weights.risk_weight,
        others.ccr_method = 'default_fund' and terms.is_qccp
    from {{ ref('saccr_other_exposures') }} as others
    inner join {{ ref('saccr_counterparty_terms') }} as terms
        on others.counterparty_reference = terms.counterparty_reference
    left join {{ ref('saccr_standardised_weights') }} as weights
        on
            others.counterparty_reference = weights.counterparty_reference
            and not (weights.is_short_term or weights.is_own_currency_funded or weights.is_foreign_currency)
)

select
    exposures.exposure_reference,
    exposures.counterparty_reference,
    coalesce(terms.connected_group_id, terms.counterparty_reference) as group_id,
    terms.entity_type = 'institution' as is_institution,
    exposures.exposure,
    case
        when exposures.is_for_clearing then 'qccp'
        when terms.is_intragroup and (exposures.standardised_weight = 0 or measures.limit_exempts_by_weight = 0)
            then 'intragroup'
        when
            measures.limit_exempts_by_weight = 1 and exposures.standardised_weight = 0
            and terms.entity_type not in ('institution', 'corporate', 'ccp', 'individual') then 'public_body'
        when measures.limit_exempts_by_weight = 0 and terms.entity_type = 'sovereign' then 'public_body'
        when
            measures.limit_exempts_by_weight = 0 and terms.is_treated_as_sovereign
            and terms.entity_type in ('regional_government', 'public_sector_entity') then 'public_body'
        when terms.is_limit_exempt then 'claimed'
    end as exemption
from exposures
cross join {{ ref('saccr_measure_rules') }} as measures
inner join {{ ref('saccr_counterparty_terms') }} as terms
    on exposures.counterparty_reference = terms.counterparty_reference
