{{ config(materialized='saccr_publish') }}

-- The publishing step, and the run's one row (Art. 273). Once the guard tests have passed, it turns
-- every published view from the last run's tables to this run's.

{% set published = [
    'saccr_book_files', 'saccr_quarantine', 'saccr_risk_drivers', 'saccr_plain_trades', 'saccr_special_trades',
    'saccr_margin_periods', 'saccr_collateral_values', 'saccr_hedging_set_addons', 'saccr_exposure_values',
    'saccr_financing_positions', 'saccr_financing_exposures', 'saccr_weighted_sets', 'saccr_other_exposures',
    'saccr_counterparty_capital', 'saccr_total_capital', 'saccr_run_findings', 'saccr_product_terms',
    'saccr_made_legs', 'saccr_bookings', 'saccr_rates', 'saccr_counterparty_terms', 'saccr_default_funds',
    'saccr_failed_trades', 'saccr_plain_options',
] %}
{% set read_by_guards = [
    'saccr_book_collateral', 'saccr_book_default_fund_contributions', 'saccr_book_failed_trades',
    'saccr_book_sft_positions', 'saccr_agreement_scopes', 'saccr_control_totals', 'saccr_gated_sets',
    'saccr_trade_measures', 'saccr_irb_weights', 'saccr_book_cva_hedges', 'saccr_book_counterparties', 'saccr_book_netting_sets',
    'saccr_named_sets', 'saccr_stated_trades',
] %}
-- `saccr explain` reads this seed.
-- depends_on: {{ ref('saccr_articles') }}
{% set returns = [
    'saccr_return_cells', 'saccr_return_sets', 'saccr_return_ties', 'saccr_wrong_way_sets', 'saccr_return_sums',
    'saccr_return_overlaps',
] %}
{% set measures = saccr.saccr_measure_models() %}
{% for name in published + read_by_guards + measures + (returns if saccr.saccr_wants_reports() else []) -%}
    -- depends_on: {{ ref(name) }}
{% endfor %}

select
    rules.reporting_date,
    rules.regime,
    rules.reporting_currency,
    rules.method,
    rules.on_error,
    rules.is_strict,
    rules.is_variation_margin_in_cap as cap_keeps_variation_margin,
    coalesce(try_cast(settings.reports as boolean), false) as has_reports,
    settings.book,
    settings.date_order,
    settings.decimal_mark,
    settings.encoding,
    settings.version,
    3 as format_version,
    gate.error_count + findings_gate.error_count = 0 as is_complete,
    settings.run_id,
    cast(settings.run_at as timestamp) as run_at,
    {{ saccr.saccr_code_hash() }} as code_hash,
    rules.day_count,
    settings.fail_on,
    rules.legal_entities,
    settings.mapping,
    {{ saccr.saccr_run_relations() }} as saccr_relations
from {{ ref('saccr_rules') }} as rules
cross join {{ ref('saccr_settings') }} as settings
cross join {{ ref('saccr_input_gate') }} as gate
cross join {{ ref('saccr_findings_gate') }} as findings_gate
