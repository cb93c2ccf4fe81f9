-- The settings of this run and the parameters in force for it, as one row.
-- A regime that has not yet started runs with its first parameters.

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

named_members as (
    select {{ saccr.saccr_split_to_rows('legal_entities') }} as legal_entity
    from settings
),

members as (
    select distinct trim(legal_entity) as legal_entity
    from named_members
    where trim(legal_entity) <> ''
),

-- One scope has one spelling, since it is part of the history's key.
run_scope as (
    select replace({{ saccr.saccr_sorted_lines('legal_entity') }}, chr(10), ',') as legal_entities
    from members
),

chosen as (
    select
        settings.parsed_date as reporting_date,
        coalesce(lower(settings.regime), default_regime.regime) as regime,
        coalesce(upper(settings.reporting_currency), 'GBP') as reporting_currency,
        coalesce(lower(settings.method), 'sa_ccr') as method,
        coalesce(run_scope.legal_entities, 'all') as legal_entities,
        coalesce(lower(settings.day_count), 'act_365_25') as day_count,
        coalesce(lower(settings.on_error), 'stop') as on_error,
        coalesce(try_cast(settings.strict as boolean), false) as is_strict,
        try_cast(settings.cap_keeps_variation_margin as boolean) as chosen_cap_keeps_margin
    from settings
    cross join default_regime
    cross join run_scope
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

-- Every parameter of the rule book has a row here, even where the regime lacks it or is unknown.
listed as (
    select
        known.parameter,
        in_force.value,
        count(in_force.value) over () = count(*) over () as is_complete
    from (select distinct parameter from {{ ref('saccr_parameters') }}) as known
    left join in_force on known.parameter = in_force.parameter
),

as_columns as (
    select * from listed
    pivot (
        max(value) for parameter in (
            -- Time
            'days_per_year_act_365_25', 'days_per_year_act_365', 'business_days_per_year',
            -- Trades (Art. 279a-279c)
            'duration_rate', 'duration_floor_days', 'maturity_floor_days', 'maturity_cap_years',
            'margined_maturity_scale', 'tranche_numerator', 'tranche_slope',
            'rate_shift_threshold', 'rate_shift_multiple', 'commodity_shift_multiple',
            -- Products (Art. 274(6), 279b(2))
            'digital_strike_gap', 'caps_digital_pair', 'averages_every_notional', 'scales_by_volatility',
            -- Add-ons (Art. 277a, 280-280f)
            'bucket_1_end_years', 'bucket_1_includes_end', 'bucket_2_end_years',
            'adjacent_bucket_weight', 'distant_bucket_weight',
            'basis_coefficient', 'volatility_coefficient', 'volatility_set_per_driver',
            -- Margin periods (Art. 285, 304)
            'mpor_floor_days', 'mpor_client_days', 'mpor_facing_client_days', 'mpor_illiquid_days',
            'large_set_trades', 'large_set_looks_back',
            'dispute_limit', 'dispute_multiple', 'dispute_multiplies_interval',
            -- Haircuts (Art. 224, 276)
            'haircut_base_days', 'currency_haircut', 'caps_posted_haircut',
            'unmargined_horizon_floor_days', 'unmargined_horizon_cap_days', 'unmargined_horizon_added_days',
            -- Exposure (Art. 274, 278)
            'alpha', 'alpha_non_financial', 'alpha_addon_share', 'cap_keeps_variation_margin',
            'sold_options_may_net', 'multiplier_floor', 'multiplier_shares_collateral',
            -- The simpler methods (Art. 281, 282)
            'has_simpler_methods', 'simple_margined_factor', 'simple_facing_client_factor', 'original_exposure_alpha',
            -- Securities financing (Art. 220, 224)
            'repo_liquidation_days', 'commodity_repo_liquidation_days', 'margin_loan_liquidation_days',
            'secured_lending_liquidation_days', 'sft_takes_longest_period',
            'sft_net_weight', 'sft_gross_weight', 'sft_diversifies', 'sft_small_group_share',
            -- Clearing and settlement (Art. 305-308, 379)
            'qccp_weight', 'qccp_client_weight', 'default_fund_floor_weight', 'rwa_per_capital', 'free_delivery_days',
            -- Standardised weights (Art. 114-122, 501)
            'short_term_days', 'short_term_of_rated_is_residual', 'short_term_public_entity_is_domestic',
            'public_entity_may_be_sovereign', 'central_bank_takes_government_step', 'sme_outranks_investment_grade',
            'sme_lower_factor', 'sme_upper_factor', 'sme_debt_threshold',
            -- The IRB formula (Art. 153)
            'irb_scalar', 'irb_confidence', 'irb_correlation_low', 'irb_correlation_high', 'irb_correlation_decay',
            'irb_slope_intercept', 'irb_slope_per_log_pd', 'irb_central_maturity', 'irb_financial_multiple',
            'irb_size_adjustment', 'irb_sales_low', 'irb_sales_high',
            -- LGD (Art. 151(8), 161, 291(5))
            'irb_limits_own_lgd', 'irb_own_lgd_sales_limit', 'irb_public_bodies_are_banks',
            'irb_subordinated_lgd', 'wrong_way_lgd',
            -- IRB maturity (Art. 162)
            'irb_fixes_maturity', 'irb_fixed_maturity', 'irb_repo_maturity', 'irb_margin_loan_maturity',
            'irb_maturity_cap', 'irb_maturity_floor', 'irb_cva_maturity_cap',
            'irb_collateralised_floor_days', 'irb_repo_floor_days', 'irb_secured_lending_floor_days',
            'irb_daily_floor_days', 'irb_daily_floor_when_netted', 'irb_short_floors_need_daily_margin',
            -- The output floor (Art. 92, 465)
            'output_floor_factor', 'floor_investment_grade_weight', 'floor_investment_grade_pd'
        )
    )
)

select
    chosen.reporting_date,
    chosen.regime,
    chosen.reporting_currency,
    chosen.method,
    chosen.legal_entities,
    chosen.day_count,
    chosen.on_error,
    chosen.is_strict,
    regimes.sales_currency,
    regimes.home_currency,
    coalesce(chosen.chosen_cap_keeps_margin, as_columns.cap_keeps_variation_margin = 1)
        as is_variation_margin_in_cap,
    case
        when chosen.day_count = 'act_365' then as_columns.days_per_year_act_365
        else as_columns.days_per_year_act_365_25
    end as days_per_year,
    {{ saccr.saccr_days_to_anniversary('chosen.reporting_date', 'as_columns.bucket_1_end_years') }}
        as bucket_1_end_days,
    {{ saccr.saccr_days_to_anniversary('chosen.reporting_date', 'as_columns.bucket_2_end_years') }}
        as bucket_2_end_days,
    as_columns.*
from chosen
cross join as_columns
left join {{ ref('saccr_regimes') }} as regimes on chosen.regime = regimes.regime
