{{ config(materialized='ephemeral', enabled=saccr.saccr_wants('cva')) }}

-- Art. 384(2): each counterparty's sector and risk weight, and the alpha that its exposure is divided by.

with classed as (
    select
        terms.counterparty_reference,
        coalesce(
            terms.cva_sector,
            case
                when terms.counterparty_type = 'pension' then 'pension'
                when terms.entity_type in ('sovereign', 'international_organisation') then 'sovereign'
                when
                    terms.entity_type = 'development_bank'
                    and (terms.is_zero_weight_body or measures.cva_lists_development_banks = 0) then 'sovereign'
                when terms.entity_type in ('regional_government', 'public_sector_entity') then 'local_government'
                when terms.entity_type in ('institution', 'ccp', 'development_bank') then 'financial'
                else 'other'
            end
        ) as sector,
        coalesce(terms.own_step, mapped.cqs) as step,
        case
            when terms.counterparty_type = 'financial' then measures.cva_alpha else measures.cva_alpha_non_financial
        end as alpha
    from {{ ref('saccr_counterparty_terms') }} as terms
    cross join {{ ref('saccr_measure_rules') }} as measures
    left join {{ ref('saccr_ratings') }} as mapped on terms.cva_cqs = mapped.rating
)

select
    classed.*,
    {{ saccr.saccr_cva_weight('weights', 'classed.step') }} as risk_weight,
    weights.step_6 > weights.unrated as may_be_worse_than_unrated,
    weights.article as weight_article
from classed
cross join {{ ref('saccr_rules') }} as rules
left join {{ ref('saccr_cva_weights') }} as weights on rules.regime = weights.regime and classed.sector = weights.sector
