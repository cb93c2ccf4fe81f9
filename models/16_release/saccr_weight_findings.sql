{{ config(materialized='ephemeral') }}

-- Warnings on weights: a grade that was assumed (Art. 121), or a claim that failed
-- (Art. 113-127, 162). Only a counterparty whose own weight was used gets one.

with in_use as (
    select counterparty_reference
    from {{ ref('saccr_weighted_sets') }}
    where clearing_role in ('bilateral', 'facing_client', 'client_unprotected')
    union
    select counterparty_reference
    from {{ ref('saccr_other_exposures') }}
    where ccr_method = 'free_delivery'
),

assessed as (
    select
        weights.*,
        terms.scra_grade,
        terms.sovereign_cqs,
        terms.local_currency,
        case
            when weights.is_claimed or weights.ladder = 'own' then null
            when weights.is_short_term then 'is_short_term'
            when weights.is_own_currency_funded then 'is_own_currency_funded'
            when terms.is_intragroup then 'is_intragroup'
            when terms.is_zero_weight_body then 'is_zero_weight_body'
            when terms.is_treated_as_sovereign then 'is_treated_as_sovereign'
            when terms.is_regulatory_retail then 'is_regulatory_retail'
            when terms.has_default_provisions then 'has_default_provisions'
            when terms.is_investment_grade and terms.allowed_approach = 'standardised' then 'is_investment_grade'
        end as failed_claim
    from {{ ref('saccr_standardised_weights') }} as weights
    inner join in_use on weights.counterparty_reference = in_use.counterparty_reference
    inner join {{ ref('saccr_counterparty_terms') }} as terms
        on weights.counterparty_reference = terms.counterparty_reference
),

findings as (
    select
        'CCR040' as code,
        counterparty_reference,
        'scra_grade' as field_name,
        'A+, A, B or C' as expected_value,
        scra_grade as actual_value,
        cast(null as string) as detail
    from assessed
    where is_graded and scra_grade is null

    union
    select
        'CCR023', counterparty_reference, 'local_currency',
        'a currency: outside it, this unrated institution takes the higher weight of its sovereign', local_currency,
        'This unrated institution has no local_currency, so its trades were all taken to be in it. '
        || 'In any other currency it takes the higher weight of its sovereign.'
    from assessed
    where is_graded and is_below_sovereign and sovereign_cqs is not null and local_currency is null

    union
    select
        'CCR042', counterparty_reference, failed_claim, 'no claim; the weight follows ' || article, 'true',
        'This claim is not open to this counterparty under this regime. Its weight follows ' || article || '.'
    from assessed
    where failed_claim is not null
),

on_sets as (
    select
        netting_set_id,
        counterparty_reference,
        'is_short_term' as field_name,
        'no trade with a term of over three months' as expected_value,
        'true' as actual_value,
        'The book shows a term of over three months in this set, so it does not take the short-term weight.' as detail
    from {{ ref('saccr_weighted_sets') }}
    where is_too_long_for_claim

    union all
    select
        sets.netting_set_id, sets.counterparty_reference, 'is_own_currency_funded',
        'a set that settles in ' || rules.home_currency, 'true',
        'This set settles in ' || sets.settlement_currency || ', and this regime keeps the own-currency weight for '
        || rules.home_currency || '. Where a third country is equivalent, give risk_weight.'
    from {{ ref('saccr_accepted_sets') }} as sets
    cross join {{ ref('saccr_rules') }} as rules
    where sets.claims_own_currency and not sets.is_own_currency_funded

    union all
    select
        netting_set_id, counterparty_reference, 'maturity_floor', 'a set that is margined daily', claimed_floor,
        case when is_secured then 'This set is not margined daily' else 'This set has no margin or collateral' end
        || ', so the floor "' || claimed_floor || '" is not open to it. Its IRB maturity has the floor of one year.'
    from {{ ref('saccr_irb_weights') }}
    where is_floor_refused
)

select
    code,
    'counterparties' as table_name,
    counterparty_reference as row_key,
    field_name,
    expected_value,
    actual_value,
    cast(null as string) as netting_set_id,
    counterparty_reference,
    detail
from findings

union all

select
    'CCR042' as code,
    'netting_sets' as table_name,
    netting_set_id as row_key,
    field_name,
    expected_value,
    actual_value,
    netting_set_id,
    counterparty_reference,
    detail
from on_sets
