{{ config(enabled=saccr.saccr_wants_reports() and saccr.saccr_wants('cva'), materialized='ephemeral') }}

-- The netting sets and hedges behind each row of C 25.01 (Art. 382, 384). The scope of a row on an
-- exemption is all that is covered, with the sets of that exemption brought in (Art. 382(4b)).
-- An "of which" row takes its share of each hedge, by the stand-alone charge that the hedge stands against.

with sets as (
    select
        cva.counterparty_reference,
        cva.treatment = 'covered' as is_covered,
        cva.cva_exemption is not null as claims_exemption,
        sets.product <> 'sft' as is_derivative,
        case
            when cva.treatment = 'exempt' then cva.exclusion
            when cva.exclusion like '%client%' and sets.product = 'otc' then 'client'
        end as exemption,
        cva.ead,
        sets.notional,
        cva.rwa,
        cva.rwa_standardised,
        {{ saccr.saccr_scva('cva', 'cva', 'greatest(cva.mean_maturity, cva.least_maturity)') }} as scva
    from {{ ref('saccr_cva_sets') }} as cva
    inner join {{ ref('saccr_return_sets') }} as sets on cva.netting_set_id = sets.netting_set_id
    cross join {{ ref('saccr_measure_rules') }} as measures
),

scoped as (
    select
        scopes.member as scope,
        not sets.is_covered or scopes.member in ('covered', 'derivatives', 'chosen') as is_in_row,
        sets.*
    from sets
    inner join {{ ref('saccr_return_rows') }} as scopes
        on scopes.template = 'C 25.01' and scopes.member not like '% hedges'
    where
        case scopes.member
            when 'derivatives' then sets.is_covered and sets.is_derivative
            when 'chosen' then sets.is_covered and sets.claims_exemption
            when 'exempt' then sets.is_covered or sets.exemption is not null
            when 'any_non_financial'
                then sets.is_covered or sets.exemption in ('non_financial', 'non_financial_third_country')
            else sets.is_covered or sets.exemption = scopes.member
        end
),

parties as (
    select
        scope,
        counterparty_reference,
        sum(scva) as scva
    from scoped
    group by scope, counterparty_reference
),

covered as (
    select
        counterparty_reference,
        scva,
        sum(scva) over () as book_scva
    from parties
    where scope = 'covered'
),

shares as (
    select
        parties.scope,
        parties.counterparty_reference,
        parties.scope in ('derivatives', 'chosen') as is_of_which,
        parties.scva / nullif(covered.scva, 0) as name_share,
        sum(parties.scva) over (partition by parties.scope) / nullif(covered.book_scva, 0) as index_share
    from parties
    left join covered on parties.counterparty_reference = covered.counterparty_reference
),

-- A hedge counts where its counterparty does, and an index wherever any does.
hedged as (
    select
        shares.scope,
        hedges.counterparty_reference,
        hedges.relation,
        hedges.correlation,
        hedges.treatment,
        max(
            hedges.hedge_value * case
                when not shares.is_of_which then 1
                when hedges.relation = 'index' then coalesce(shares.index_share, 1)
                else coalesce(shares.name_share, 1)
            end
        ) as hedge_value
    from {{ ref('saccr_cva_hedge_values') }} as hedges
    cross join shares
    where
        hedges.treatment in ('counted', 'exempt_sets')
        and (hedges.relation = 'index' or hedges.counterparty_reference = shares.counterparty_reference)
    group by
        shares.scope, hedges.hedge_id, hedges.counterparty_reference, hedges.relation, hedges.correlation,
        hedges.treatment
),

parts as (
    select
        scope, counterparty_reference, is_in_row, ead, notional, scva, rwa, rwa_standardised,
        0 as snh, 0 as hma, 0 as ih
    from scoped
    union all
    select
        hedges.scope,
        hedges.counterparty_reference,
        hedges.treatment = 'exempt_sets' or hedges.scope in ('covered', 'derivatives', 'chosen'),
        0, 0, 0, 0, 0,
        {{ saccr.saccr_cva_hedge_terms() }}
    from hedged as hedges
)

select
    scope,
    counterparty_reference,
    sum(case when is_in_row then ead else 0 end) as row_ead,
    sum(case when is_in_row then notional else 0 end) as row_notional,
    sum(case when is_in_row then rwa else 0 end) as row_rwa,
    sum(case when is_in_row then scva else 0 end) as row_scva,
    sum(case when is_in_row then scva - snh else 0 end) as row_net,
    sum(case when is_in_row then hma else 0 end) as row_hma,
    sum(case when is_in_row then ih else 0 end) as row_ih,
    sum(scva) as scva,
    sum(snh) as snh,
    sum(hma) as hma,
    sum(ih) as ih,
    sum(rwa) as rwa,
    sum(rwa_standardised) as rwa_standardised
from parts
group by scope, counterparty_reference
