{{ config(enabled=saccr.saccr_wants_reports() and saccr.saccr_wants('cva'), materialized='ephemeral') }}

-- The netting sets and hedges behind each row of C 25.01 (Art. 382, 384). The scope of a row on an
-- exemption is all that is covered, with the sets of that exemption brought in (Art. 382(4b)).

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
    select distinct scope, counterparty_reference from scoped
),

-- A hedge counts where its counterparty does, and an index wherever any does.
hedged as (
    select distinct parties.scope, hedges.hedge_id
    from {{ ref('saccr_cva_hedge_values') }} as hedges
    cross join parties
    where
        hedges.treatment in ('counted', 'exempt_sets')
        and (hedges.relation = 'index' or hedges.counterparty_reference = parties.counterparty_reference)
),

parts as (
    select
        scope, counterparty_reference, is_in_row, ead, notional, scva, rwa, rwa_standardised,
        0 as snh, 0 as hma, 0 as ih
    from scoped
    union all
    select
        hedged.scope,
        hedges.counterparty_reference,
        hedges.treatment = 'exempt_sets' or hedged.scope in ('covered', 'derivatives', 'chosen'),
        0, 0, 0, 0, 0,
        {{ saccr.saccr_cva_hedge_terms() }}
    from hedged
    inner join {{ ref('saccr_cva_hedge_values') }} as hedges on hedged.hedge_id = hedges.hedge_id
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
