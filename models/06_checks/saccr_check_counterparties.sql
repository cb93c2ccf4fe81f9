{{ config(materialized='ephemeral') }}

-- Each counterparty: its ratings, and what its approach needs (Art. 107, 153, 160, 161).

{% set blank = saccr.saccr_blank %}
{% set doubt = saccr.saccr_doubts() %}

with described as (
    select
        terms.*,
        {{ saccr.saccr_is_repeated('counterparty_reference', ref('saccr_book_counterparties')) }} as is_repeated,
        {{ saccr.saccr_is_unknown_rating('terms.cqs') }} as has_unknown_rating,
        {{ saccr.saccr_is_unknown_rating('terms.sovereign_cqs') }} as has_unknown_sovereign_rating,
        {{ saccr.saccr_is_unknown_rating('terms.cva_cqs') }} as has_unknown_cva_rating,
        {{ saccr.saccr_lacks_rate('terms.annual_sales_currency') }} as lacks_sales_rate,
        terms.annual_sales is not null and terms.sales is null as is_size_unknown,
        terms.entity_type = 'corporate' and terms.allowed_approach in ('foundation_irb', 'advanced_irb') as needs_size,
        terms.allowed_approach in ('foundation_irb', 'advanced_irb') as is_irb,
        terms.performing_class = 'corporate' and terms.cqs is null as is_unrated_corporate,
        case terms.own_step
            {%- for step, pd in doubt.pd_of_step.items() %}
            when {{ step }} then {{ pd }}
            {%- endfor %}
        end as doubtful_pd,
        rules.sales_currency,
        rules.rwa_per_capital,
        rules.irb_limits_own_lgd,
        -- The denominator of the maturity adjustment reaches zero at a PD of about 0.0003%.
        case
            when terms.floored_pd > 0 and terms.floored_pd < 1
                then (rules.irb_central_maturity - 1) * {{ saccr.saccr_maturity_slope('terms.floored_pd') }} >= 1
        end as is_pd_below_formula
    from {{ ref('saccr_counterparty_terms') }} as terms
    cross join {{ ref('saccr_rules') }} as rules
),

counterparty_rows as (
    select
        *,
        is_unrated_corporate and {{ blank('is_investment_grade') }} and risk_weight is null
        and not (is_in_default or is_intragroup or (is_sme and not is_too_large_for_sme)) as is_unassessed,
        count(case when is_unrated_corporate then is_investment_grade end) over () > 0 as is_book_assessed,
        approach || ', replaced by ' || allowed_approach as approach__replaced,
        case when lacks_sales_rate then annual_sales_currency else sales_currency end as annual_sales_currency__lacking,
        given_incurred_cva as incurred_cva__given,
        sales_currency as sme_total_owed__currency
    from described
)

{% call saccr.saccr_row_findings('counterparties', 'counterparty_rows', counterparty='counterparty_reference') %}
    {{ saccr.saccr_declared_checks('counterparties') }}
    case when is_repeated then 'CCR114 counterparty_reference: Expected one row for each counterparty.' end,
    case when has_unknown_rating then 'CCR113 cqs: Expected 1 to 6, or a rating such as AA-.' end,
    case when has_unknown_sovereign_rating then 'CCR113 sovereign_cqs: Expected 1 to 6, or a rating such as AA-.' end,
    case when has_unknown_cva_rating then 'CCR113 cva_cqs: Expected 1 to 6, or a rating such as AA-.' end,
    case when entity_type = 'sovereign' and cqs is null and sovereign_cqs is not null and not takes_government_step
        then 'CCR022 sovereign_cqs: {found} was not used, so this sovereign was taken as unrated. '
        || 'Expected the rating of a sovereign in cqs.' end,
    case when is_qccp and entity_type not in ('ccp', 'institution', 'corporate')
        then 'CCR117 is_qccp: This type of entity cannot be a CCP. Expected true only on a CCP.' end,
    case when counterparty_type = 'non_financial' and (entity_type = 'institution' or is_large_financial)
        then 'CCR023 counterparty_type: A bank or a large financial entity is marked {found}. Expected financial.' end,
    case when not is_financial_sector and (entity_type = 'institution' or is_large_financial)
        then 'CCR023 is_financial_sector: A bank or a large financial entity is marked as outside the financial '
        || 'sector. Expected true, or a blank.' end,

    -- The approach, and what it needs.
    case when entity_type = 'individual' and approach in ('foundation_irb', 'advanced_irb')
        then 'CCR119 approach: Retail IRB is not covered. Expected standardised for an individual.' end,
    case when entity_type <> 'individual' and approach <> allowed_approach
        then 'CCR041 approach__replaced: The regime bars ' || approach || ' here, so ' || allowed_approach
        || ' was used. Expected an approach that the regime allows.' end,
    case when is_irb and not is_in_default and {{ blank('pd') }} then 'CCR110 pd: Expected a PD, which IRB needs.' end,
    case when is_irb and is_pd_below_formula
        then 'CCR112 pd: Expected 0, or a PD high enough for the maturity adjustment of Art. 153(1).' end,
    case when allowed_approach = 'advanced_irb' and {{ blank('lgd') }}
        then 'CCR110 lgd: Expected an LGD, which advanced IRB needs.' end,
    case when allowed_approach = 'advanced_irb' and needs_size and irb_limits_own_lgd = 1
        and {{ blank('annual_sales') }}
        then 'CCR023 annual_sales: Nothing shows that this corporate is small enough for advanced IRB. '
        || 'Expected its sales.' end,
    case when allowed_approach = 'advanced_irb' and is_in_default and {{ blank('elbe') }}
        then 'CCR110 elbe: Expected an estimate of expected loss, which advanced IRB needs in default.' end,
    case when is_qccp and risk_weight is not null
        then 'CCR022 risk_weight: {found} serves only where 2% or 4% does not apply. Expected no weight on a QCCP.' end,

    -- Size.
    case when is_size_unknown and (needs_size or (is_sme and lacks_sales_rate))
        then 'CCR116 annual_sales_currency__lacking: '
        || 'Expected rates in fx_rates for the sales and for the currency of the size thresholds.' end,
    case when is_size_unknown and is_sme and not (needs_size or lacks_sales_rate)
        then 'CCR022 annual_sales: is_sme was not tested against the sales of {found}. '
        || 'Expected a rate in fx_rates for ' || sales_currency || ', the currency of the size thresholds.' end,
    case when claims_sme_factor and sme_debt is null
        then 'CCR116 sme_total_owed__currency: Expected a rate in fx_rates for the currency of the SME threshold.' end,
    case when is_too_large_for_sme
        then 'CCR042 is_sme: The sales are too high for an SME, so it was not treated as one. '
        || 'Expected annual_sales within the limit for an SME.' end,
    case when sme_total_owed is not null and (not claims_sme_factor or is_in_default)
        then 'CCR042 sme_total_owed: The SME factor was not applied. '
        || 'Expected a corporate or retail SME that is not in default, under a regime with the SME factor.' end,

    -- Incurred CVA.
    case when given_incurred_cva > 0 and incurred_cva_of_sets is not null
        then 'CCR117 incurred_cva__given: The netting sets of this counterparty give incurred CVA too. '
        || 'Expected it here or there, not both.' end,
    case when given_incurred_cva > 0 and incurred_cva_of_sets is null and is_partly_in_scope
        then 'CCR026 incurred_cva__given: Expected incurred_cva on each netting set.' end,

    -- Doubts.
    case when {{ saccr.saccr_is_minor_code('local_currency') }}
        then 'CCR113 local_currency: Expected a currency code of three letters.' end,
    case when is_irb and not is_defaulted and pd between doubtful_pd and 1
        then 'CCR055 pd: Expected a fraction, such as 0.001 for 0.1%.' end,
    case when risk_weight >= {{ doubt.risk_weight }} and risk_weight <= rwa_per_capital and not is_in_default
        and (own_step <= {{ doubt.last_step_below_150_percent }} or entity_type = 'ccp')
        then 'CCR055 risk_weight: Expected a fraction, such as 0.02 for 2%.' end,
    case when is_unassessed and is_book_assessed
        then 'CCR060 is_investment_grade: Expected true or false on every unrated corporate, or on none.' end,
{% endcall %}
