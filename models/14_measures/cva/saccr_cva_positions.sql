{{ config(materialized='table', enabled=saccr.saccr_wants('cva')) }}

-- Art. 384(2): each counterparty's stand-alone charge SCVA, its single-name hedges SNH and their
-- misalignment HMA. The index hedges IH are on a row with no counterparty.
-- The scope `with_exempt` is the book as if no exemption were claimed (Art. 382(4b)).

with scopes as (
    select 'covered' as scope
    union all
    select 'with_exempt'
),

parts as (
    select
        scopes.scope,
        sets.counterparty_reference,
        case when scopes.scope = 'covered' then sets.scva else sets.scva_with_exempt end as scva,
        sets.rwa,
        sets.rwa_standardised,
        0 as snh,
        0 as hma,
        0 as ih
    from {{ ref('saccr_cva_sets') }} as sets
    cross join scopes
    where sets.treatment = 'covered' or (sets.treatment = 'exempt' and scopes.scope = 'with_exempt')

    union all

    select
        scopes.scope,
        hedges.counterparty_reference,
        0 as scva,
        0 as rwa,
        0 as rwa_standardised,
        {{ saccr.saccr_cva_hedge_terms() }}
    from {{ ref('saccr_cva_hedge_values') }} as hedges
    cross join scopes
    where hedges.treatment = 'counted' or (hedges.treatment = 'exempt_sets' and scopes.scope = 'with_exempt')
)

select
    scope,
    counterparty_reference,
    sum(scva) as scva,
    sum(snh) as snh,
    sum(hma) as hma,
    sum(ih) as ih,
    sum(rwa) as rwa,
    sum(rwa_standardised) as rwa_standardised
from parts
group by scope, counterparty_reference
