-- Each counterparty's exposure and RWA: its netting sets, default funds and failed trades (Art. 92).

with exposures as (
    select counterparty_reference, drawn_amount, rwa, rwa_standardised
    from {{ ref('saccr_weighted_sets') }}
    union all
    select counterparty_reference, drawn_amount, rwa, rwa as rwa_standardised
    from {{ ref('saccr_other_exposures') }}
),

totals as (
    select
        counterparty_reference,
        sum(drawn_amount) as ead,
        sum(rwa) as rwa,
        sum(rwa_standardised) as rwa_standardised
    from exposures
    group by counterparty_reference
)

select
    totals.counterparty_reference,
    terms.name,
    terms.entity_type,
    totals.ead,
    totals.rwa,
    totals.rwa_standardised,
    {{ saccr.saccr_is_unknown('totals.counterparty_reference', ref('saccr_quarantine'), 'counterparty_reference') }}
        as is_complete
from totals
inner join {{ ref('saccr_counterparty_terms') }} as terms
    on totals.counterparty_reference = terms.counterparty_reference
