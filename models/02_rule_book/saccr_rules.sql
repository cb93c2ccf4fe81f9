-- The settings of this run and the parameters in force for it, as one row.
-- A regime that has not yet started runs with its first parameters.

{% set parameters = [
    'days_per_year', 'business_days_per_year', 'has_simpler_methods', 'alpha', 'alpha_non_financial',
    'alpha_addon_share', 'cap_keeps_variation_margin', 'sold_options_may_net', 'multiplier_floor',
    'multiplier_shares_collateral', 'duration_rate', 'duration_floor_days', 'maturity_floor_days',
    'maturity_cap_years', 'margined_maturity_scale', 'tranche_numerator', 'tranche_slope',
    'rate_shift_threshold', 'rate_shift_multiple', 'commodity_shift_multiple', 'bucket_1_end_years',
    'bucket_1_includes_end', 'bucket_2_end_years', 'adjacent_bucket_weight', 'distant_bucket_weight',
    'basis_coefficient', 'volatility_coefficient', 'volatility_set_per_driver', 'mpor_floor_days',
    'mpor_client_days', 'mpor_facing_client_days', 'mpor_illiquid_days', 'large_set_trades',
    'large_set_looks_back', 'dispute_limit', 'dispute_multiple', 'dispute_multiplies_interval',
    'haircut_base_days', 'currency_haircut', 'unmargined_horizon_floor_days', 'unmargined_horizon_cap_days',
    'simple_margined_factor', 'simple_facing_client_factor', 'original_exposure_alpha', 'wrong_way_lgd',
    'qccp_weight', 'qccp_client_weight', 'default_fund_floor_weight', 'rwa_per_capital', 'free_delivery_days',
    'repo_liquidation_days', 'margin_loan_liquidation_days', 'sft_net_weight', 'sft_gross_weight',
    'sft_diversifies', 'sft_small_group_share', 'sme_lower_factor', 'sme_upper_factor', 'sme_debt_threshold',
    'irb_scalar', 'irb_confidence', 'irb_correlation_low', 'irb_correlation_high', 'irb_correlation_decay',
    'irb_slope_intercept', 'irb_slope_per_log_pd', 'irb_central_maturity', 'irb_financial_multiple',
    'irb_size_adjustment', 'irb_sales_low', 'irb_sales_high', 'irb_limits_own_lgd', 'irb_own_lgd_sales_limit',
    'irb_subordinated_lgd', 'irb_fixes_maturity', 'irb_fixed_maturity', 'irb_repo_maturity',
    'irb_margin_loan_maturity', 'irb_maturity_cap', 'irb_maturity_floor', 'irb_cva_maturity_cap',
    'irb_collateralised_floor_days', 'irb_repo_floor_days', 'irb_daily_floor_days',
    'irb_daily_floor_when_netted', 'output_floor_factor', 'floor_investment_grade_weight',
    'floor_investment_grade_pd', 'short_term_days', 'sft_takes_longest_period',
] %}

with settings as (
    select
        *,
        try_cast(reporting_date as date) as parsed_date
    from {{ ref('saccr_settings') }}
),

default_regime as (
    select max_by(regimes.regime, regimes.default_from) as regime
    from {{ ref('saccr_regimes') }} as regimes
    inner join settings on regimes.default_from <= settings.parsed_date
),

chosen as (
    select
        settings.parsed_date as reporting_date,
        coalesce(lower(settings.regime), default_regime.regime) as regime,
        coalesce(upper(settings.reporting_currency), 'GBP') as reporting_currency,
        coalesce(lower(settings.method), 'sa_ccr') as method,
        coalesce(lower(settings.on_error), 'stop') as on_error,
        coalesce(try_cast(settings.strict as boolean), false) as is_strict,
        try_cast(settings.cap_keeps_variation_margin as boolean) as chosen_cap_keeps_margin
    from settings
    cross join default_regime
),

in_force as (
    select
        parameters.parameter,
        max_by(parameters.value, parameters.valid_from) as value
    from {{ ref('saccr_parameters') }} as parameters
    inner join {{ ref('saccr_regimes') }} as regimes on parameters.regime = regimes.regime
    inner join chosen on parameters.regime = chosen.regime
    where parameters.valid_from <= greatest(chosen.reporting_date, regimes.starts_on)
    group by parameters.parameter
),

as_columns as (
    select
        {%- for name in parameters %}
        max(case when parameter = '{{ name }}' then value end) as {{ name }},
        {%- endfor %}
        count(value) = {{ parameters | length }} as is_complete
    from in_force
)

select
    chosen.reporting_date,
    chosen.regime,
    chosen.reporting_currency,
    chosen.method,
    chosen.on_error,
    chosen.is_strict,
    regimes.sales_currency,
    coalesce(chosen.chosen_cap_keeps_margin, as_columns.cap_keeps_variation_margin = 1)
        as is_variation_margin_in_cap,
    as_columns.*
from chosen
cross join as_columns
left join {{ ref('saccr_regimes') }} as regimes on chosen.regime = regimes.regime
