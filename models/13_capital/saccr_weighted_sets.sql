-- RWA = exposure x risk weight x SME factor (Art. 113, 151, 501), for each netting set, beside the
-- standardised RWA that the output floor compares it with (Art. 92).

with weighted as (
    select
        sets.netting_set_id,
        sets.counterparty_reference,
        sets.is_financing,
        sets.clearing_role,
        sets.qccp_weight is not null as has_qccp_weight,
        sets.claims_short_term and not sets.is_short_term and sets.qccp_weight is null as is_too_long_for_claim,
        sets.exposure_value,
        sets.drawn_amount,
        standardised.exposure_class,
        standardised.ladder,
        standardised.step as ladder_step,
        standardised.is_raised_to_sovereign,
        coalesce(irb.approach, 'standardised') as approach,
        coalesce(sets.qccp_weight, irb.risk_weight, standardised.risk_weight) as risk_weight,
        case
            when sets.qccp_weight is not null then sets.qccp_weight
            -- Art. 465(3): a lower weight for a sound unrated corporate, in the floor alone.
            when
                standardised.ladder = 'corporate'
                and terms.own_step is null
                and terms.is_investment_grade
                and irb.pd <= rules.floor_investment_grade_pd
                and rules.floor_investment_grade_weight > 0
                then rules.floor_investment_grade_weight
            else standardised.risk_weight
        end as standardised_weight,
        case when sets.qccp_weight is null then terms.supporting_factor else 1 end as supporting_factor,
        irb.pd,
        case when sets.is_wrong_way then rules.wrong_way_lgd else irb.lgd end as lgd,
        irb.elbe,
        irb.maturity,
        irb.effective_maturity,
        irb.fixed_maturity,
        irb.floor_days as maturity_floor_days,
        irb.bears_cva_capital,
        sets.is_subordinated,
        irb.is_in_default,
        irb.is_large_financial,
        irb.blend as correlation_blend,
        irb.size_adjustment,
        irb.slope as maturity_slope,
        irb.correlation,
        irb.maturity_adjustment,
        case
            when sets.clearing_role = 'member' then 'Art. 306(1)(a)'
            when sets.clearing_role = 'client_protected' then 'Art. 305(2)'
            when sets.qccp_weight is not null then 'Art. 305(3)'
            when irb.approach is not null then 'Art. 153'
            else standardised.article
        end as regulatory_reference
    from {{ ref('saccr_clearing_weights') }} as sets
    cross join {{ ref('saccr_rules') }} as rules
    inner join {{ ref('saccr_counterparty_terms') }} as terms
        on sets.counterparty_reference = terms.counterparty_reference
    left join {{ ref('saccr_irb_weights') }} as irb on sets.netting_set_id = irb.netting_set_id
    left join {{ ref('saccr_standardised_weights') }} as standardised
        on
            sets.counterparty_reference = standardised.counterparty_reference
            and sets.is_short_term = standardised.is_short_term
            and sets.is_own_currency_funded = standardised.is_own_currency_funded
            and sets.is_foreign_currency = standardised.is_foreign_currency
)

select
    *,
    drawn_amount * risk_weight * supporting_factor as rwa,
    drawn_amount * standardised_weight * supporting_factor as rwa_standardised
from weighted
