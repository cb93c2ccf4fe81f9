-- Each counterparty's class, credit quality steps, and the approach that the regime allows it
-- (Art. 107, 112, 147A, 151(8)).

with in_scope as (
    select
        counterparties.*,
        cva.incurred_cva_of_sets,
        coalesce(cva.is_partly_in_scope, false) as is_partly_in_scope,
        -- A faulty amount is left for the check of its own table.
        case
            when counterparties.incurred_cva not between 0 and 1e18 then counterparties.incurred_cva
            when cva.incurred_cva_of_sets between 0 and 1e18 then cva.incurred_cva_of_sets
            when not coalesce(cva.is_partly_in_scope, false) then counterparties.incurred_cva
        end as made_incurred_cva
    from {{ ref('saccr_book_counterparties') }} as counterparties
    left join {{ ref('saccr_incurred_cva') }} as cva
        on counterparties.counterparty_reference = cva.counterparty_reference
),

counterparties as (
    select
        {{ saccr.saccr_book_columns('counterparties', made=['incurred_cva']) }},
        incurred_cva as given_incurred_cva,
        incurred_cva_of_sets,
        is_partly_in_scope
    from in_scope
),

rated as (
    select
        counterparties.*,
        -- Art. 114(2A): an unrated central bank takes the step of its government.
        counterparties.entity_type = 'sovereign' and counterparties.cqs is null and sovereign.cqs is not null
        and rules.central_bank_takes_government_step = 1 as takes_government_step,
        own.cqs as own_step,
        sovereign.cqs as sovereign_step,
        counterparties.is_defaulted or coalesce(counterparties.pd = 1, false) as is_in_default,
        counterparties.entity_type = 'institution'
        or coalesce(
            counterparties.is_financial_sector,
            counterparties.entity_type = 'corporate' and counterparties.counterparty_type <> 'non_financial'
        ) as is_financial_entity,
        -- The size thresholds are set in a currency of their own.
        case
            when coalesce(counterparties.annual_sales_currency, rules.reporting_currency) = rules.sales_currency
                then counterparties.annual_sales
            else counterparties.annual_sales * sales_rate.rate / threshold_rate.rate
        end as sales,
        counterparties.sme_total_owed / threshold_rate.rate as sme_debt,
        counterparties.sme_total_owed is not null
        and counterparties.is_sme
        and counterparties.entity_type in ('corporate', 'individual')
        and rules.sme_debt_threshold > 0 as claims_sme_factor
    from counterparties
    cross join {{ ref('saccr_rules') }} as rules
    left join {{ ref('saccr_ratings') }} as own on counterparties.cqs = own.rating
    left join {{ ref('saccr_ratings') }} as sovereign on counterparties.sovereign_cqs = sovereign.rating
    left join {{ ref('saccr_rates') }} as sales_rate
        on coalesce(counterparties.annual_sales_currency, rules.reporting_currency) = sales_rate.currency
    left join {{ ref('saccr_rates') }} as threshold_rate on rules.sales_currency = threshold_rate.currency
)

select
    rated.*,
    case
        when rated.is_qccp then 'institution'
        when rated.entity_type = 'ccp' then 'corporate'
        when rated.entity_type = 'individual' then 'retail'
        else rated.entity_type
    end as performing_class,
    case
        when classes.entity_type is null then 'standardised'
        when
            rated.approach = 'advanced_irb'
            and rules.irb_limits_own_lgd = 1
            and (
                rated.is_financial_entity
                -- Art. 147(4)(c): off the 0% list, a development bank is an institution.
                or (rated.entity_type = 'development_bank' and not rated.is_zero_weight_body)
                or (
                    rated.entity_type in ('regional_government', 'public_sector_entity')
                    and not rated.is_treated_as_sovereign
                    and rules.irb_public_bodies_are_banks = 1
                )
                or (rated.entity_type = 'corporate' and rated.sales > rules.irb_own_lgd_sales_limit)
            )
            then 'foundation_irb'
        else rated.approach
    end as allowed_approach,
    case
        when rated.is_in_default then 1
        when rated.pd < classes.pd_floor then classes.pd_floor
        else rated.pd
    end as floored_pd,
    case when rated.is_financial_entity then classes.senior_lgd else classes.non_financial_senior_lgd end
        as senior_lgd,
    classes.own_lgd_floor,
    -- Art. 122(11), 501(2): the SME treatments end at the top of the IRB size band.
    rated.is_sme and coalesce(rated.sales > rules.irb_sales_high, false) as is_too_large_for_sme,
    case
        when not rated.claims_sme_factor or rated.is_in_default or rated.sales > rules.irb_sales_high then 1
        when rated.sme_debt <= rules.sme_debt_threshold then rules.sme_lower_factor
        else
            rules.sme_upper_factor
            - (rules.sme_upper_factor - rules.sme_lower_factor) * rules.sme_debt_threshold / rated.sme_debt
    end as supporting_factor
from rated
cross join {{ ref('saccr_rules') }} as rules
left join {{ ref('saccr_irb_classes') }} as classes
    on rules.regime = classes.regime and rated.entity_type = classes.entity_type
