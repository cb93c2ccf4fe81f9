{{ config(enabled=saccr.saccr_wants('cva')) }}

-- Each counterparty's part of CVA capital (Art. 384, 385). A root of squares splits exactly:
--     of K_reduced   SCVA x (rho x systematic + (1 - rho^2) x SCVA) / K_reduced
--     of K_hedged    (systematic x (rho x N - its share of IH) + (1 - rho^2) x N^2 + HMA) / K_hedged
-- where N = SCVA - SNH. The index hedges are shared in proportion to SCVA.

with names as (
    select
        counterparty_reference,
        max(sector) as sector,
        max(step) as step,
        max(risk_weight) as risk_weight,
        sum(ead) as ead
    from {{ ref('saccr_cva_sets') }}
    where treatment = 'covered'
    group by counterparty_reference
),

netted as (
    select
        positions.*,
        positions.scva - positions.snh as net,
        book.ih * coalesce(positions.scva / nullif(book.scva, 0), 1 / nullif(book.counterparty_count, 0)) as index_share
    from {{ ref('saccr_cva_positions') }} as positions
    inner join {{ ref('saccr_cva_capital') }} as book on positions.scope = book.scope
),

parts as (
    select
        netted.*,
        coalesce(
            netted.scva * (measures.cva_correlation * book.reduced_systematic + book.own_share * netted.scva)
            / nullif(book.k_reduced, 0),
            0
        ) as part_of_reduced,
        coalesce(
            (
                book.hedged_systematic * (measures.cva_correlation * netted.net - netted.index_share)
                + book.own_share * netted.net * netted.net + netted.hma
            ) / nullif(book.k_hedged, 0),
            0
        ) as part_of_hedged
    from netted
    cross join {{ ref('saccr_cva_capital') }} as book
    cross join {{ ref('saccr_measure_rules') }} as measures
)

select
    names.*,
    parts.scva,
    parts.snh,
    parts.hma,
    parts.index_share,
    parts.rwa as covered_rwa,
    parts.part_of_reduced,
    parts.part_of_hedged,
    book.transitional_scalar * case
        when measures.cva_method = 'simplified'
            then measures.cva_simplified_multiple * parts.rwa / rules.rwa_per_capital
        else
            measures.cva_scale * (
                measures.cva_unhedged_share * parts.part_of_reduced
                + (1 - measures.cva_unhedged_share) * parts.part_of_hedged
            )
    end as capital_contribution
from parts
inner join names on parts.counterparty_reference = names.counterparty_reference
cross join {{ ref('saccr_cva_capital') }} as book
cross join {{ ref('saccr_rules') }} as rules
cross join {{ ref('saccr_measure_rules') }} as measures
