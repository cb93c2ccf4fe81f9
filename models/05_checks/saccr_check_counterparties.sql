{{ config(materialized='ephemeral') }}

-- Each counterparty: its ratings, and what its approach needs (Art. 107, 153, 160, 161).

{% set blank = saccr.saccr_blank %}
{% set is_irb = "allowed_approach in ('foundation_irb', 'advanced_irb') and " %}

with counterparty_rows as (
    select
        terms.*,
        {{ saccr.saccr_is_repeated('counterparty_reference', ref('saccr_book_counterparties')) }} as is_repeated,
        {{ saccr.saccr_is_unknown_rating('terms.cqs') }} as has_unknown_rating,
        {{ saccr.saccr_is_unknown_rating('terms.sovereign_cqs') }} as has_unknown_sovereign_rating,
        {{ saccr.saccr_lacks_rate('terms.annual_sales_currency') }} as lacks_sales_rate,
        terms.annual_sales is not null and terms.sales is null as is_size_unknown,
        terms.entity_type = 'corporate' and terms.allowed_approach in ('foundation_irb', 'advanced_irb') as needs_size,
        rules.sales_currency,
        rules.irb_limits_own_lgd,
        -- The denominator of the maturity adjustment reaches zero at a PD of about 0.0003%.
        case
            when terms.floored_pd > 0 and terms.floored_pd < 1
                then (rules.irb_central_maturity - 1) * {{ saccr.saccr_maturity_slope('terms.floored_pd') }} >= 1
        end as is_pd_below_formula
    from {{ ref('saccr_counterparty_terms') }} as terms
    cross join {{ ref('saccr_rules') }} as rules
)

{{ saccr.saccr_row_findings('counterparties', 'counterparty_rows', saccr.saccr_declared_checks('counterparties') + [
    ('CCR114', 'counterparty_reference', 'is_repeated', 'one row for each counterparty'),
    ('CCR113', 'cqs', 'has_unknown_rating', '1 to 6, or a rating such as AA-'),
    ('CCR113', 'sovereign_cqs', 'has_unknown_sovereign_rating', '1 to 6, or a rating such as AA-'),
    ('CCR022', 'sovereign_cqs', "entity_type = 'sovereign' and cqs is null and sovereign_cqs is not null",
        'the rating of a sovereign in cqs; it was taken as unrated'),
    ('CCR117', 'is_qccp', "is_qccp and entity_type not in ('ccp', 'institution', 'corporate')", 'true only on a CCP'),
    ('CCR023', 'counterparty_type', "counterparty_type = 'non_financial' and (entity_type = 'institution' or is_large_financial)",
        'financial, on an institution or a large financial entity'),

    ('CCR119', 'approach', "entity_type = 'individual' and approach in ('foundation_irb', 'advanced_irb')",
        'standardised: retail IRB is not covered'),
    ('CCR041', 'approach', "entity_type <> 'individual' and approach <> allowed_approach",
        'an approach that the regime allows', "approach || ', replaced by ' || allowed_approach"),
    ('CCR110', 'pd', is_irb ~ 'not is_in_default and ' ~ blank('pd'), 'a PD, which IRB needs'),
    ('CCR112', 'pd', is_irb ~ 'is_pd_below_formula', '0, or a PD high enough for the maturity adjustment of Art. 153(1)'),
    ('CCR110', 'lgd', "allowed_approach = 'advanced_irb' and " ~ blank('lgd'), 'an LGD, which advanced IRB needs'),
    ('CCR023', 'annual_sales',
        "allowed_approach = 'advanced_irb' and entity_type = 'corporate' and irb_limits_own_lgd = 1 and "
        ~ blank('annual_sales'),
        'the sales, to show that the corporate is small enough for advanced IRB'),
    ('CCR110', 'elbe', "allowed_approach = 'advanced_irb' and is_in_default and " ~ blank('elbe'),
        'an estimate of expected loss, which advanced IRB needs in default'),
    ('CCR022', 'risk_weight', "is_qccp and risk_weight is not null",
        'no weight on a QCCP: it never displaces 2% or 4%, and serves only where those do not apply'),

    ('CCR116', 'annual_sales_currency', 'is_size_unknown and (needs_size or (is_sme and lacks_sales_rate))',
        'rates in fx_rates for the sales and for the currency of the size thresholds',
        'case when lacks_sales_rate then annual_sales_currency else sales_currency end'),
    ('CCR022', 'annual_sales', 'is_size_unknown and is_sme and not (needs_size or lacks_sales_rate)',
        'a rate in fx_rates for the currency of the size thresholds; is_sme was not tested against the sales'),
    ('CCR116', 'sme_total_owed', 'claims_sme_factor and sme_debt is null',
        'a rate in fx_rates for the currency of the SME threshold', 'sales_currency'),
    ('CCR042', 'is_sme', 'is_too_large_for_sme', 'annual_sales within the limit for an SME'),
    ('CCR042', 'sme_total_owed', 'sme_total_owed is not null and (not claims_sme_factor or is_in_default)',
        'a corporate or retail SME that is not in default, under a regime with the SME factor'),
], counterparty='counterparty_reference') }}
