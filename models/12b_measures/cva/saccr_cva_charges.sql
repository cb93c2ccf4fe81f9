{{ config(materialized='table', enabled=saccr.saccr_wants('cva')) }}

-- The CVA charge of each scope. With rho = 0.5 and N = SCVA - SNH (Art. 384(2)-(3)):
--     K_reduced = sqrt((rho x sum SCVA)^2 + (1 - rho^2) x sum SCVA^2)
--     K_hedged  = sqrt((rho x sum N - IH)^2 + (1 - rho^2) x sum N^2 + sum HMA)
--     charge    = 0.65 x (0.25 x K_reduced + 0.75 x K_hedged)
-- With no hedges the two K are one. The old standardised method is 2.33 x K_hedged.
-- The simplified method takes a multiple of the default-risk capital of the same sets (Art. 385).

with scopes as (
    select 'covered' as scope
    union all
    select 'with_exempt'
),

sums as (
    select
        scopes.scope,
        count(positions.counterparty_reference) as counterparty_count,
        coalesce(sum(positions.scva), 0) as scva,
        coalesce(sum(positions.scva * positions.scva), 0) as scva_squares,
        coalesce(sum(positions.snh), 0) as snh,
        coalesce(sum((positions.scva - positions.snh) * (positions.scva - positions.snh)), 0) as net_squares,
        coalesce(sum(positions.hma), 0) as hma,
        coalesce(sum(positions.ih), 0) as ih,
        coalesce(sum(positions.rwa), 0) as covered_rwa,
        coalesce(sum(positions.rwa_standardised), 0) as covered_rwa_standardised
    from scopes
    left join {{ ref('saccr_cva_positions') }} as positions on scopes.scope = positions.scope
    group by scopes.scope
),

systematic as (
    select
        sums.*,
        measures.cva_correlation * sums.scva as reduced_systematic,
        measures.cva_correlation * (sums.scva - sums.snh) - sums.ih as hedged_systematic,
        1 - measures.cva_correlation * measures.cva_correlation as own_share
    from sums
    cross join {{ ref('saccr_measure_rules') }} as measures
),

roots as (
    select
        *,
        sqrt(reduced_systematic * reduced_systematic + own_share * scva_squares) as k_reduced,
        sqrt(hedged_systematic * hedged_systematic + own_share * net_squares + hma) as k_hedged
    from systematic
)

select
    roots.*,
    case
        when measures.cva_method = 'simplified'
            then measures.cva_simplified_multiple * roots.covered_rwa / rules.rwa_per_capital
        else
            measures.cva_scale
            * (measures.cva_unhedged_share * roots.k_reduced + (1 - measures.cva_unhedged_share) * roots.k_hedged)
    end as charge
from roots
cross join {{ ref('saccr_rules') }} as rules
cross join {{ ref('saccr_measure_rules') }} as measures
