{{ config(enabled=saccr.saccr_wants()) }}

-- The settings and parameters of the other measures, as one row (Art. 273a, 384, 395, 429c).
-- A threshold is in the reporting currency, and null if the book has no rate for its own.

with in_force as (
    select
        parameters.parameter,
        max_by(parameters.value, parameters.valid_from) as value,
        max(parameters.currency) as currency
    from {{ ref('saccr_measure_parameters') }} as parameters
    inner join {{ ref('saccr_regimes') }} as regimes on parameters.regime = regimes.regime
    inner join {{ ref('saccr_rules') }} as rules on parameters.regime = rules.regime
    where parameters.valid_from <= greatest(rules.reporting_date, regimes.starts_on)
    group by parameters.parameter
),

converted as (
    select
        in_force.parameter,
        in_force.value * case when in_force.currency is null then 1 else rates.rate end as value,
        max(in_force.currency) over () as threshold_currency
    from in_force
    left join {{ ref('saccr_rates') }} as rates on in_force.currency = rates.currency
),

as_columns as (
    select * from converted
    pivot (
        max(value) for parameter in (
            -- The basic approach to CVA, and the old standardised method (Art. 384)
            'cva_scale', 'cva_correlation', 'cva_discount_rate', 'cva_alpha', 'cva_alpha_non_financial',
            'cva_pools_maturity', 'cva_lists_development_banks',
            -- Hedges (Art. 384, 386)
            'cva_unhedged_share', 'cva_related_correlation', 'cva_same_sector_correlation', 'cva_index_factor',
            'cva_merges_index_positions',
            -- Small banks (Art. 385), and the UK's discount scalar
            'cva_simplified_multiple', 'cva_simplified_needs_oem', 'cva_simplified_needs_size_test',
            'cva_notional_limit', 'cva_notional_may_equal_limit', 'cva_transition_cap', 'cva_transition_run_off',
            -- Leverage (Art. 429a, 429c)
            'leverage_keeps_margin_terms', 'leverage_exempts_intragroup',
            -- Large exposures (Art. 392-400)
            'large_share', 'reportable_amount', 'limit_share', 'gsii_limit_share',
            'institution_limit_share', 'institution_limit_amount', 'limit_exempts_by_weight',
            -- The size tests (Art. 273a)
            'simplified_size_share', 'simplified_size_amount', 'oem_size_share', 'oem_size_amount',
            'size_adds_up_each_side'
        )
    )
)

select
    coalesce(lower(settings.cva_method), 'basic') as cva_method,
    try_cast(settings.cva_opening_capital as double) as cva_opening_capital,
    try_cast(settings.cva_opening_capital_old_scope as double) as cva_opening_capital_old_scope,
    try_cast(settings.tier1 as double) as tier1,
    coalesce(try_cast(settings.is_gsii as boolean), false) as is_gsii,
    try_cast(settings.total_assets as double) as total_assets,
    as_columns.*
from {{ ref('saccr_settings') }} as settings
cross join as_columns
