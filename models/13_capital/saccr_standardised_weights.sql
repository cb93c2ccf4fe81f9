-- The standardised weight of each counterparty (Art. 113-127), once with no claim from a netting
-- set and once for each mix of claims that its sets make. The first treatment below that applies,
-- and that the regime has a weight for, decides.

with claims as (
    select counterparty_reference, is_short_term, is_own_currency_funded, is_foreign_currency
    from {{ ref('saccr_stated_sets') }}
    where is_short_term
    union
    select counterparty_reference, false, is_own_currency_funded, is_foreign_currency
    from {{ ref('saccr_stated_sets') }}
    where is_own_currency_funded or is_foreign_currency
    union
    select counterparty_reference, false, false, false
    from {{ ref('saccr_counterparty_terms') }}
    union
    -- A free delivery may be in any currency.
    select counterparty_reference, false, false, true
    from {{ ref('saccr_book_failed_trades') }}
    where settlement_type = 'free_delivery'
),

subjects as (
    select
        terms.*,
        claims.is_short_term,
        claims.is_own_currency_funded,
        claims.is_foreign_currency,
        coalesce(
            cast(case when terms.takes_government_step then terms.sovereign_step else terms.own_step end as string),
            'unrated'
        ) as step,
        coalesce(cast(terms.sovereign_step as string), 'unrated') as home_step,
        case when terms.own_step is null then coalesce(terms.scra_grade, 'C') end as grade,
        terms.performing_class = 'corporate' and terms.own_step is null as is_unrated_corporate,
        terms.is_sme and not terms.is_too_large_for_sme as counts_as_sme,
        claims.is_own_currency_funded and not claims.is_foreign_currency as is_in_own_currency,
        terms.is_treated_as_sovereign
        and (
            terms.entity_type = 'regional_government'
            or (terms.entity_type = 'public_sector_entity' and rules.public_entity_may_be_sovereign = 1)
        ) as counts_as_sovereign,
        rules.short_term_public_entity_is_domestic = 1
        and coalesce(terms.local_currency <> rules.home_currency, claims.is_foreign_currency) as is_barred_as_foreign,
        rules.sme_outranks_investment_grade = 1 as sme_comes_first
    from claims
    inner join {{ ref('saccr_counterparty_terms') }} as terms
        on claims.counterparty_reference = terms.counterparty_reference
    cross join {{ ref('saccr_rules') }} as rules
),

weights as (
    select weights.*
    from {{ ref('saccr_risk_weights') }} as weights
    inner join {{ ref('saccr_rules') }} as rules on weights.regime = rules.regime
),

ladders as (
    select distinct ladder from weights
),

pairings as (
    select
        subjects.*,
        ladders.ladder
    from subjects
    cross join ladders
),

candidates as (
    select
        *,
        case
            when ladder = 'intragroup' and is_intragroup then 1
            when ladder = 'defaulted_provisioned' and is_in_default and has_default_provisions then 2
            when ladder = 'defaulted' and is_in_default then 3
            when
                ladder = 'zero_weight_body' and is_zero_weight_body
                and entity_type in ('sovereign', 'development_bank', 'international_organisation') then 4
            when
                ladder = 'sovereign_own_currency' and is_in_own_currency
                and (entity_type = 'sovereign' or counts_as_sovereign) then 5
            when ladder = 'sovereign' and counts_as_sovereign then 6
            when ladder = performing_class || '_own_currency' and is_in_own_currency then 7
            when
                ladder = 'public_sector_entity_short_term' and is_short_term
                and entity_type = 'public_sector_entity' and not is_barred_as_foreign then 8
            when ladder = 'institution_short_term' and is_short_term and performing_class = 'institution' then 9
            when
                ladder = 'regulatory_retail' and is_regulatory_retail
                and (entity_type = 'individual' or (entity_type = 'corporate' and counts_as_sme)) then 10
            when
                ladder = 'corporate_investment_grade' and is_unrated_corporate and is_investment_grade
                and not (counts_as_sme and sme_comes_first) then 11
            when ladder = 'corporate_sme' and is_unrated_corporate and counts_as_sme then 12
            when
                ladder = 'corporate_below_investment_grade' and is_unrated_corporate
                and not is_investment_grade then 13
            when ladder = performing_class then 14
            when ladder = performing_class || '_by_sovereign' and step = 'unrated' then 15
        end as precedence,
        case
            when ladder = performing_class || '_by_sovereign' or (ladder = 'sovereign' and counts_as_sovereign)
                then home_step
            else step
        end as ladder_step
    from pairings
),

ranked as (
    select
        candidates.counterparty_reference,
        candidates.is_short_term,
        candidates.is_own_currency_funded,
        candidates.is_foreign_currency,
        case when candidates.is_in_default then 'defaulted' else candidates.performing_class end as exposure_class,
        candidates.ladder,
        candidates.home_step,
        candidates.risk_weight as own_weight,
        candidates.ladder not in (
            'defaulted', 'corporate_sme', 'corporate_below_investment_grade',
            candidates.performing_class, candidates.performing_class || '_by_sovereign'
        ) as is_claimed,
        coalesce(weights.step = candidates.grade, false) as is_graded,
        weights.step,
        weights.risk_weight,
        weights.article,
        row_number() over (
            partition by
                candidates.counterparty_reference, candidates.is_short_term,
                candidates.is_own_currency_funded, candidates.is_foreign_currency
            order by candidates.precedence
        ) as choice
    from candidates
    inner join weights
        on candidates.ladder = weights.ladder and weights.step in ('any', candidates.ladder_step, candidates.grade)
    where candidates.precedence is not null
)

select
    ranked.counterparty_reference,
    ranked.is_short_term,
    ranked.is_own_currency_funded,
    ranked.is_foreign_currency,
    ranked.exposure_class,
    case when ranked.own_weight is not null then 'own' else ranked.ladder end as ladder,
    ranked.step,
    ranked.is_claimed,
    ranked.is_graded and ranked.own_weight is null as is_graded,
    ranked.risk_weight < home.risk_weight as is_below_sovereign,
    ranked.is_graded and ranked.is_foreign_currency and ranked.own_weight is null
    and ranked.risk_weight < home.risk_weight as is_raised_to_sovereign,
    case
        when ranked.own_weight is not null then ranked.own_weight
        -- Art. 121: outside its local currency, an unrated institution is no better than its sovereign.
        when ranked.is_graded and ranked.is_foreign_currency then greatest(ranked.risk_weight, home.risk_weight)
        else ranked.risk_weight
    end as risk_weight,
    case when ranked.own_weight is not null then 'Given by the bank' else ranked.article end as article
from ranked
left join weights as home on home.ladder = 'sovereign' and ranked.home_step = home.step
where ranked.choice = 1
