{{ config(enabled=saccr.saccr_wants_reports() and saccr.saccr_wants('cva'), materialized='ephemeral') }}

-- C 25.01 (Art. 382, 384, 385). The charge does not add up over netting sets, so it is worked out for
-- each row. A row on an exemption shows the change from the covered row. The unhedged figure holds
-- the scale of 0.65, and the hedged one does not (Art. 384(2)-(3)).

with row_scopes as (
    select member as scope
    from {{ ref('saccr_return_rows') }}
    where template = 'C 25.01' and member not like '% hedges'
),

charges as (
    {{ saccr.saccr_cva_charge('row_scopes', ref('saccr_return_cva_positions')) }}
),

-- One large root less another would lose a small change to rounding. So with d for what the row adds,
--     K - K_covered = (K^2 - K_covered^2) / (K + K_covered),   and   x^2 - (x - d)^2 = d x (2x - d).
added as (
    select
        positions.scope,
        sum(positions.row_ead) as ead,
        sum(positions.row_notional) as notional,
        sum(positions.row_rwa) as default_rwa,
        sum(measures.cva_correlation * positions.row_scva) as reduced_systematic,
        sum(measures.cva_correlation * positions.row_net - positions.row_ih) as hedged_systematic,
        sum(positions.row_scva * (2 * positions.scva - positions.row_scva)) as scva_squares,
        sum(positions.row_net * (2 * (positions.scva - positions.snh) - positions.row_net)) as net_squares,
        sum(positions.row_hma) as hma
    from {{ ref('saccr_return_cva_positions') }} as positions
    cross join {{ ref('saccr_measure_rules') }} as measures
    group by positions.scope
),

changes as (
    select
        charges.scope as row_member,
        coalesce(added.ead, 0) as ead,
        coalesce(added.notional, 0) as notional,
        coalesce(added.default_rwa, 0) as default_rwa,
        coalesce(
            (
                added.reduced_systematic * (2 * charges.reduced_systematic - added.reduced_systematic)
                + charges.own_share * added.scva_squares
            ) / nullif(charges.k_reduced + coalesce(covered.k_reduced, 0), 0),
            0
        ) as k_reduced,
        coalesce(
            (
                added.hedged_systematic * (2 * charges.hedged_systematic - added.hedged_systematic)
                + charges.own_share * added.net_squares + added.hma
            ) / nullif(charges.k_hedged + coalesce(covered.k_hedged, 0), 0),
            0
        ) as k_hedged
    from charges
    left join added on charges.scope = added.scope
    left join charges as covered
        on covered.scope = 'covered' and charges.scope not in ('covered', 'derivatives', 'chosen')
),

charged as (
    select
        changes.*,
        {{ saccr.saccr_cva_of_roots('changes', 'changes.default_rwa') }} as capital
    from changes
    cross join {{ ref('saccr_rules') }} as rules
    cross join {{ ref('saccr_measure_rules') }} as measures
),

incurred as (
    select coalesce(sum(terms.incurred_cva), 0) as incurred_cva
    from {{ ref('saccr_counterparty_terms') }} as terms
    where
        terms.counterparty_reference in (
            select sets.counterparty_reference from {{ ref('saccr_cva_sets') }} as sets where sets.treatment = 'covered'
        )
),

figures as (
    select
        changes.*,
        'measured' as scope,
        incurred.incurred_cva,
        changes.default_rwa / rules.rwa_per_capital as default_capital,
        case when cva.version = 'simplified' then changes.capital end as simplified_capital,
        case when cva.version = 'reduced' then changes.capital end as reduced_capital,
        case when cva.version = 'full' then changes.capital end as full_capital,
        case when cva.version = 'full' then measures.cva_scale * changes.k_reduced end as unhedged,
        case when cva.version = 'full' then changes.k_hedged end as hedged,
        changes.capital * rules.rwa_per_capital as rwa
    from charged as changes
    cross join incurred
    cross join {{ ref('saccr_cva_capital') }} as cva
    cross join {{ ref('saccr_rules') }} as rules
    cross join {{ ref('saccr_measure_rules') }} as measures
),

hedges as (
    select
        'measured' as scope,
        case
            when treatment = 'exempt_sets' then 'exempt hedges'
            when relation = 'index' then 'index hedges'
            else 'single hedges'
        end as row_member,
        notional
    from {{ ref('saccr_cva_hedge_values') }}
    where treatment in ('counted', 'exempt_sets')
),

hedge_sums as (
    select
        scope,
        row_member,
        sum(notional) as hedge_notional
    from hedges
    group by scope, row_member
)

{{ saccr.saccr_as_figures('figures', [
    'ead', 'default_capital', 'notional', 'incurred_cva', 'simplified_capital', 'reduced_capital', 'unhedged', 'hedged',
    'full_capital', 'capital', 'rwa',
]) }}
union all
{{ saccr.saccr_as_figures('hedge_sums', ['hedge_notional']) }}
