{{ config(materialized='ephemeral') }}

-- Each setting is readable, and the regime has the method (Art. 273, 273a).

with settings as (
    select
        given.*,
        rules.reporting_date as parsed_date,
        rules.regime as chosen_regime,
        rules.method as chosen_method,
        rules.on_error as chosen_on_error,
        rules.reporting_currency as chosen_currency,
        rules.has_simpler_methods
    from {{ ref('saccr_settings') }} as given
    cross join {{ ref('saccr_rules') }} as rules
),

regimes as (
    select replace({{ saccr.saccr_sorted_lines('regime') }}, chr(10), ', ') as names
    from {{ ref('saccr_regimes') }}
),

refused as (
    select {{ saccr.saccr_split_to_rows("replace(fail_on, ' ', '')") }} as item
    from settings
),

faults as (
    select
        'saccr_reporting_date' as field_name,
        'a date written as YYYY-MM-DD' as expected_value,
        reporting_date as actual_value
    from settings
    where not coalesce(cast(parsed_date as string) = reporting_date and length(reporting_date) = 10, false)

    union all
    select 'saccr_regime', 'one of ' || regimes.names, settings.regime
    from settings
    cross join regimes
    where {{ saccr.saccr_is_unknown('settings.chosen_regime', ref('saccr_regimes'), 'regime') }}

    union all
    select 'saccr_reporting_currency', 'a currency code of three letters', reporting_currency
    from settings
    where
        not {{ saccr.saccr_is_currency_code('chosen_currency') }}
        or {{ saccr.saccr_is_minor_unit('reporting_currency') }}

    union all
    select 'saccr_method', 'one of sa_ccr, simplified, oem', method
    from settings
    where chosen_method not in ('sa_ccr', 'simplified', 'oem')

    union all
    select 'saccr_method', 'sa_ccr, as ' || chosen_regime || ' has no simpler method', method
    from settings
    where chosen_method in ('simplified', 'oem') and has_simpler_methods = 0

    union all
    select 'saccr_on_error', 'stop or quarantine', on_error
    from settings
    where chosen_on_error not in ('stop', 'quarantine')

    union all
    select 'saccr_day_count', 'act_365_25 or act_365', day_count
    from settings
    where lower(day_count) not in ('act_365_25', 'act_365')

    union all
    select 'saccr_fail_on', 'understated, or the code of a finding such as CCR022', item
    from refused
    where
        upper(item) not in ('', 'UNDERSTATED')
        and {{ saccr.saccr_is_unknown('upper(item)', ref('saccr_findings'), 'code') }}

    union all
    select 'saccr_legal_entities', 'one or more group members, or all', legal_entities
    from settings
    where trim(replace(legal_entities, ',', '')) = ''

    {% for name in ['cva_method', 'cva_opening_capital', 'cva_opening_capital_old_scope'] %}
    union all
    select 'saccr_{{ name }}', 'no value unless saccr_cva is true', {{ name }}
    from settings
    where {{ name }} is not null and not coalesce(try_cast(cva as boolean), false)
    {% endfor %}

    {% for flag in ['strict', 'reports', 'history', 'cap_keeps_variation_margin', 'cva', 'leverage', 'is_gsii'] %}
    union all
    select 'saccr_{{ flag }}', 'true or false', {{ flag }}
    from settings
    where {{ flag }} is not null and try_cast({{ flag }} as boolean) is null
    {% endfor %}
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
