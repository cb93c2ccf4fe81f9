-- The standardised weight of each counterparty (Art. 113-127), once with no claim from a netting
-- set and once for each mix of claims that its sets make. The first treatment below that applies,
-- and that the regime has a weight for, decides.

{% set unrated_corporate = "performing_class = 'corporate' and step = 'unrated'" %}
{% set sme = 'is_sme and not is_too_large_for_sme' %}
{% set as_sovereign = "is_treated_as_sovereign and entity_type in ('regional_government', 'public_sector_entity')" %}
{% set own_currency = 'is_own_currency_funded and not is_foreign_currency' %}
{% set short_term_institution = "is_short_term and performing_class = 'institution'" %}

{# (ladder, step, when it applies, whether the bank claimed it) #}
{% set treatments = [
    ("'intragroup'", "'any'", 'is_intragroup', true),
    ("'defaulted_provisioned'", "'any'", 'is_in_default and has_default_provisions', true),
    ("'defaulted'", "'any'", 'is_in_default', false),
    ("'zero_weight_body'", "'any'",
        "is_zero_weight_body and entity_type in ('sovereign', 'development_bank', 'international_organisation')", true),
    ("'sovereign_own_currency'", "'any'",
        own_currency ~ " and (entity_type = 'sovereign' or " ~ as_sovereign ~ ')', true),
    ("'sovereign'", 'home_step', as_sovereign, true),
    ("performing_class || '_own_currency'", "'any'", own_currency, true),
    ("'public_sector_entity_short_term'", "'any'", "is_short_term and entity_type = 'public_sector_entity'", true),
    ("'institution_short_term'", 'step', short_term_institution, true),
    ("'institution_short_term'", 'grade', short_term_institution, true),
    ("'regulatory_retail'", "'any'",
        "is_regulatory_retail and (entity_type = 'individual' or (entity_type = 'corporate' and " ~ sme ~ '))', true),
    ("'corporate_investment_grade'", "'any'", unrated_corporate ~ ' and is_investment_grade', true),
    ("'corporate_sme'", "'any'", unrated_corporate ~ ' and ' ~ sme, false),
    ("'corporate_below_investment_grade'", "'any'", unrated_corporate ~ ' and not is_investment_grade', false),
    ('performing_class', 'step', 'true', false),
    ('performing_class', 'grade', "step = 'unrated'", false),
    ("performing_class || '_by_sovereign'", 'home_step', "step = 'unrated'", false),
] %}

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
        coalesce(cast(terms.own_step as string), 'unrated') as step,
        coalesce(cast(terms.sovereign_step as string), 'unrated') as home_step,
        coalesce(terms.scra_grade, 'C') as grade
    from claims
    inner join {{ ref('saccr_counterparty_terms') }} as terms
        on claims.counterparty_reference = terms.counterparty_reference
),

candidates as (
    {%- for ladder, step, condition, is_claimed in treatments %}
    {{ 'union all' if not loop.first }}
    select
        counterparty_reference, is_short_term, is_own_currency_funded, is_foreign_currency,
        {{ loop.index }} as precedence,
        {{ ladder }} as ladder,
        {{ step }} as step,
        {{ is_claimed | lower }} as is_claimed,
        {{ (step == 'grade') | lower }} as is_graded
    from subjects
    where {{ condition }}
    {%- endfor %}
),

weights as (
    select weights.*
    from {{ ref('saccr_risk_weights') }} as weights
    inner join {{ ref('saccr_rules') }} as rules on weights.regime = rules.regime
),

ranked as (
    select
        candidates.*,
        weights.risk_weight,
        weights.article,
        row_number() over (
            partition by
                candidates.counterparty_reference, candidates.is_short_term,
                candidates.is_own_currency_funded, candidates.is_foreign_currency
            order by candidates.precedence
        ) as choice
    from candidates
    inner join weights on candidates.ladder = weights.ladder and candidates.step = weights.step
)

select
    subjects.counterparty_reference,
    subjects.is_short_term,
    subjects.is_own_currency_funded,
    subjects.is_foreign_currency,
    case when subjects.is_in_default then 'defaulted' else subjects.performing_class end as exposure_class,
    case when subjects.risk_weight is not null then 'own' else ranked.ladder end as ladder,
    ranked.is_claimed,
    ranked.is_graded and subjects.risk_weight is null as is_graded,
    ranked.risk_weight < home.risk_weight as is_below_sovereign,
    case
        when subjects.risk_weight is not null then subjects.risk_weight
        -- Art. 121: outside its local currency, an unrated institution is no better than its sovereign.
        when ranked.is_graded and subjects.is_foreign_currency then greatest(ranked.risk_weight, home.risk_weight)
        else ranked.risk_weight
    end as risk_weight,
    case when subjects.risk_weight is not null then 'Given by the bank' else ranked.article end as article
from subjects
inner join ranked
    on
        subjects.counterparty_reference = ranked.counterparty_reference
        and subjects.is_short_term = ranked.is_short_term
        and subjects.is_own_currency_funded = ranked.is_own_currency_funded
        and subjects.is_foreign_currency = ranked.is_foreign_currency
left join weights as home on home.ladder = 'sovereign' and subjects.home_step = home.step
where ranked.choice = 1
