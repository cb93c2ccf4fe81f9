with totals as (
    select
        counterparty_reference,
        sum(drawn_amount) as ead,
        sum(rwa) as rwa,
        sum(rwa_standardised) as rwa_standardised
    from {{ ref('saccr_exposures') }}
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
