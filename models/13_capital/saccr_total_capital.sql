-- Art. 92: floored RWA = max(RWA, factor x standardised RWA). It is indicative, since the real
-- floor bites on the whole firm.

with totals as (
    select
        coalesce(sum(ead), 0) as ead,
        coalesce(sum(rwa), 0) as rwa,
        coalesce(sum(rwa_standardised), 0) as rwa_standardised
    from {{ ref('saccr_counterparty_capital') }}
)

select
    totals.ead,
    totals.rwa,
    totals.rwa_standardised,
    nullif(rules.output_floor_factor, 0) as output_floor_factor,
    greatest(totals.rwa, rules.output_floor_factor * totals.rwa_standardised) as rwa_floored
from totals
cross join {{ ref('saccr_rules') }} as rules
