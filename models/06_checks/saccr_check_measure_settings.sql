{{ config(materialized='ephemeral', enabled=saccr.saccr_wants()) }}

-- The settings of the other measures are sound, the regime has what they ask for, and its thresholds
-- can be converted (Art. 273a, 385, 395).

with settings as (
    select
        given.*,
        rules.regime as chosen_regime,
        rules.method as chosen_method,
        measures.cva_method = 'simplified' as is_simplified,
        measures.cva_simplified_needs_oem,
        measures.cva_transition_cap,
        measures.cva_opening_capital_old_scope > measures.cva_opening_capital as has_larger_old_scope,
        measures.threshold_currency,
        (given.tier1 is not null and measures.institution_limit_amount is null)
        or (given.total_assets is not null and measures.oem_size_amount is null)
        or (measures.cva_method = 'simplified' and measures.cva_notional_limit is null) as lacks_rate
    from {{ ref('saccr_settings') }} as given
    cross join {{ ref('saccr_rules') }} as rules
    cross join {{ ref('saccr_measure_rules') }} as measures
),

faults as (
    select
        'saccr_cva_method' as field_name,
        'basic or simplified' as expected_value,
        cva_method as actual_value
    from settings
    where lower(cva_method) not in ('basic', 'simplified')

    union all
    select 'saccr_cva_method', 'basic, as under ' || chosen_regime || ' simplified needs saccr_method oem', cva_method
    from settings
    where is_simplified and cva_simplified_needs_oem = 1 and chosen_method <> 'oem'

    {% for amount in ['tier1', 'total_assets', 'cva_opening_capital'] %}
    union all
    select 'saccr_{{ amount }}', 'an amount above 0 in the reporting currency, such as 250000000', {{ amount }}
    from settings
    where {{ amount }} is not null and not coalesce(try_cast({{ amount }} as double) between 1e-6 and 1e18, false)
    {% endfor %}

    union all
    select
        'saccr_cva_opening_capital_old_scope', 'an amount from 0 to saccr_cva_opening_capital',
        cva_opening_capital_old_scope
    from settings
    where
        cva_opening_capital is not null
        and (has_larger_old_scope or not coalesce(try_cast(cva_opening_capital_old_scope as double) >= 0, false))

    union all
    select 'saccr_cva_opening_capital', 'an amount, as that of the old scope is given', cva_opening_capital
    from settings
    where cva_opening_capital is null and cva_opening_capital_old_scope is not null

    union all
    select
        'saccr_cva_opening_capital', 'none, as ' || chosen_regime || ' has no discount scalar on this date',
        cva_opening_capital
    from settings
    where cva_opening_capital is not null and cva_transition_cap = 0
)

select
    'CCR106' as code,
    'settings' as table_name,
    cast(null as string) as row_key,
    field_name,
    expected_value,
    actual_value,
    cast(null as string) as netting_set_id,
    cast(null as string) as counterparty_reference,
    cast(null as string) as margin_agreement_id,
    case when actual_value is null then 'This setting is missing. Expected ' || expected_value || '.' end as detail
from faults

union all

select
    'CCR106', 'fx_rates', null, 'currency_from', 'a rate for ' || threshold_currency, null, null, null, null,
    'The thresholds of ' || chosen_regime || ' are set in ' || threshold_currency || ', which has no usable rate. '
    || 'Add one against the reporting currency.'
from settings
where lacks_rate
