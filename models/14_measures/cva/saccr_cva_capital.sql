{{ config(enabled=saccr.saccr_wants('cva')) }}

-- CVA capital and RWA, and their sum with default risk under the output floor (Art. 92, 384, 385).
-- The UK's discount scalar (CVA Risk 7.1(2), 7.2) compares today's reduced charge KT with the opening one K1:
--     opening scalar = max(cap, 1 - run-off x (K1 - K1 in the old scope) / K1)
--     scalar         = max(opening scalar, 1 - (1 - opening scalar) x K1 / KT)

with opening as (
    select
        case
            when cva_opening_capital is not null
                then greatest(
                    cva_transition_cap,
                    1 - cva_transition_run_off * (1 - cva_opening_capital_old_scope / cva_opening_capital)
                )
        end as opening_scalar
    from {{ ref('saccr_measure_rules') }}
),

business as (
    select
        coalesce(sum(case when treatment = 'covered' then ead end), 0) as ead,
        coalesce(sum(case when is_uncleared then notional end), 0) as uncleared_notional
    from {{ ref('saccr_cva_sets') }}
),

scaled as (
    select
        charges.*,
        opening.opening_scalar,
        coalesce(
            greatest(
                opening.opening_scalar,
                1 - (1 - opening.opening_scalar) * measures.cva_opening_capital
                / nullif(measures.cva_scale * charges.k_reduced, 0)
            ),
            1
        ) as transitional_scalar
    from {{ ref('saccr_cva_charges') }} as charges
    cross join opening
    cross join {{ ref('saccr_measure_rules') }} as measures
    where charges.scope = 'covered'
),

capital as (
    select
        scaled.*,
        measures.cva_method as method,
        case
            when measures.cva_method = 'simplified' then 'simplified'
            when measures.cva_pools_maturity = 1 then 'standardised'
            when scaled.snh + scaled.ih > 0 then 'full'
            else 'reduced'
        end as version,
        scaled.transitional_scalar * scaled.charge as capital,
        scaled.transitional_scalar * scaled.charge * rules.rwa_per_capital as rwa,
        scaled.transitional_scalar * case
            when measures.cva_method = 'simplified'
                then measures.cva_simplified_multiple * scaled.covered_rwa_standardised
            else scaled.charge * rules.rwa_per_capital
        end as rwa_standardised
    from scaled
    cross join {{ ref('saccr_rules') }} as rules
    cross join {{ ref('saccr_measure_rules') }} as measures
)

select
    capital.*,
    business.ead,
    business.uncleared_notional,
    capital.transitional_scalar * with_exempt.charge as capital_with_exempt,
    default_risk.rwa as default_risk_rwa,
    default_risk.rwa + capital.rwa as combined_rwa,
    default_risk.rwa_standardised + capital.rwa_standardised as combined_rwa_standardised,
    greatest(
        default_risk.rwa + capital.rwa,
        rules.output_floor_factor * (default_risk.rwa_standardised + capital.rwa_standardised)
    ) as combined_rwa_floored
from capital
cross join business
cross join {{ ref('saccr_cva_charges') }} as with_exempt
cross join {{ ref('saccr_total_capital') }} as default_risk
cross join {{ ref('saccr_rules') }} as rules
where with_exempt.scope = 'with_exempt'
