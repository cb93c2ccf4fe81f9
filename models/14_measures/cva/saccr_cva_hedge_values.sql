{{ config(enabled=saccr.saccr_wants('cva')) }}

-- Art. 384(2), 386: what each hedge is worth against CVA, and whether it counts.
--     X = RW x notional x M x DF(M),   and 0.7 x that for an index
-- A single name offsets r x X of its counterparty's charge, and leaves (1 - r^2) x X^2 unaligned.
-- It counts only where that counterparty has a covered set.

with parties as (
    select
        counterparty_reference,
        max(sector) as sector,
        max(step) as step,
        max(risk_weight) as risk_weight,
        bool_or(treatment = 'covered') as is_covered
    from {{ ref('saccr_cva_sets') }}
    where treatment <> 'outside'
    group by counterparty_reference
),

book as (
    select bool_or(is_covered) as is_covered from parties
),

described as (
    select
        trades.hedge_id,
        trades.counterparty_reference,
        trades.relation,
        trades.index_weight,
        case when trades.relation = 'index' then {{ saccr.saccr_matched_name('trades.reference_entity') }} end
            as index_name,
        trades.notional * coalesce(rates.rate, 1) as notional,
        greatest({{ saccr.saccr_years('maturity') }}, 0) as years_left,
        coalesce(trades.reference_sector, parties.sector) as sector,
        case when trades.reference_cqs is null and trades.relation = 'same_name' then parties.step else ratings.cqs end
            as step,
        parties.sector as counterparty_sector,
        parties.risk_weight as counterparty_weight,
        case when trades.relation = 'index' then book.is_covered else parties.is_covered end as hedges_covered_sets,
        case trades.relation
            when 'related' then measures.cva_related_correlation
            when 'same_sector' then measures.cva_same_sector_correlation
            else 1
        end as correlation
    from {{ ref('saccr_book_cva_hedges') }} as trades
    cross join {{ ref('saccr_rules') }} as rules
    cross join {{ ref('saccr_measure_rules') }} as measures
    cross join book
    left join {{ ref('saccr_rates') }} as rates on trades.currency = rates.currency
    left join {{ ref('saccr_ratings') }} as ratings on trades.reference_cqs = ratings.rating
    left join parties on trades.counterparty_reference = parties.counterparty_reference
    where {{ saccr.saccr_is_accepted('cva_hedges', 'trades.hedge_id') }}
),

weighted as (
    select
        described.*,
        coalesce(described.index_weight, {{ saccr.saccr_cva_weight('weights', 'described.step') }}) as risk_weight,
        case
            when described.index_name is null or described.years_left = 0 or measures.cva_merges_index_positions = 0
                then described.years_left
            else coalesce(
                sum(described.notional * described.years_left) over one_index
                / nullif(sum(case when described.years_left > 0 then described.notional end) over one_index, 0),
                described.years_left
            )
        end as maturity,
        case
            when measures.cva_method = 'simplified' then 'simplified_method'
            when described.years_left = 0 then 'matured'
            when described.correlation = 0 then 'ineligible'
            when described.hedges_covered_sets then 'counted'
            when not described.hedges_covered_sets then 'exempt_sets'
            else 'no_exposure'
        end as treatment
    from described
    cross join {{ ref('saccr_rules') }} as rules
    cross join {{ ref('saccr_measure_rules') }} as measures
    left join {{ ref('saccr_cva_weights') }} as weights
        on rules.regime = weights.regime and described.sector = weights.sector
    window one_index as (partition by described.index_name)
)

select
    weighted.*,
    case when weighted.relation = 'index' then measures.cva_index_factor else 1 end
    * weighted.risk_weight * weighted.notional * {{ saccr.saccr_discounted_years('weighted.maturity') }} as hedge_value
from weighted
cross join {{ ref('saccr_measure_rules') }} as measures
