{{ config(materialized='ephemeral') }}

-- Everything that the checks found. Where the value itself shows what went wrong, the finding says that.

{% set checks = [
    'settings', 'products', 'schedules', 'trades', 'risk_drivers', 'shifts', 'trade_links', 'netting_sets',
    'counterparties', 'margin', 'fx_rates', 'financing', 'other_exposures', 'gates', 'currencies',
    'coverage', 'claims', 'scope',
] + (['measure_settings'] if saccr.saccr_wants() else []) + (['cva'] if saccr.saccr_wants('cva') else []) %}
{% set matches = saccr.saccr_text_matches %}

with sets_in_use as (
    select netting_set_id from {{ ref('saccr_control_totals') }}
    union all
    select netting_set_id from {{ ref('saccr_book_sft_positions') }}
    union all
    select netting_set_id from {{ ref('saccr_book_collateral') }} where netting_set_id is not null
),

-- A book whose trades all stand alone needs no table of netting sets.
need as (
    select count(*) = 0 or count(sets.netting_set_id) < count(*) as needs_sets
    from sets_in_use
    left join {{ ref('saccr_stated_sets') }} as sets on sets_in_use.netting_set_id = sets.netting_set_id
),

found as (
    select
        faults.code,
        faults.table_name,
        faults.row_key,
        faults.field_name,
        faults.expected_value,
        faults.actual_value,
        cast(null as string) as netting_set_id,
        cast(null as string) as counterparty_reference,
        cast(null as string) as margin_agreement_id,
        faults.detail,
        true as is_file_fault
    from {{ ref('saccr_book_faults') }} as faults
    cross join need
    where need.needs_sets or faults.code <> 'CCR100' or faults.table_name is distinct from 'netting_sets'
    {%- for check in checks %}
    union all
    select *, false as is_file_fault from {{ ref('saccr_check_' ~ check) }}
    {%- endfor %}
)

select
    *,
    {{ saccr.saccr_quoted('actual_value') }} || case
        when code in ('CCR111', 'CCR113') and {{ saccr.saccr_is_spreadsheet_error('actual_value') }}
            then ' is an error that a spreadsheet left behind. Mend the formula or lookup, and save the file again.'

        when code in ('CCR113', 'CCR116') and field_name like '%currency%'
            then case
                when {{ saccr.saccr_is_minor_unit('actual_value') }}
                    then ' is a minor unit, such as pence or cents. Give amounts and prices in the main currency.'
                when {{ matches('upper(actual_value)', '[A-Z]{3}[ /._-]?[A-Z]{3}') }}
                    then ' is a pair of currencies. Give one here, and the other in '
                    || case table_name when 'fx_rates' then 'the next column.' else 'currency_leg2 of an FX trade.' end
                when {{ matches('actual_value', '[0-9]{1,3}') }}
                    then ' is the number of a currency. Give its three letters, such as GBP.'
            end

        when code = 'CCR111' and field_name = 'is_long'
            then case
                when {{ matches('lower(actual_value)', '(p|r|pay.*|rec.*|rcv.*)') }}
                    then ' does not say which leg is meant. Write long for a trade that pays fixed or receives '
                    || 'FX leg 1, and short for one that receives fixed or pays leg 1.'
                when {{ matches('lower(actual_value)', '(b|s|buy.*|bought|sell.*|sold)') }}
                    then ' is enough only for an option. Write long for a trade that gains when its risk driver rises: '
                    || 'a bought share, commodity, FX leg 1 or protection, or a sold bond or rate future.'
            end
        when code = 'CCR111' and (field_name like '%years' or field_name like '%date')
            and {{ matches('upper(actual_value)', '[0-9.]+ ?[DWMY]') }}
            then ' is a tenor. Give the date, or in the column of years the number left at the reporting date.'

        when code = 'CCR112' and field_name in ('pd', 'lgd', 'elbe', 'risk_weight', 'cdo_attachment', 'cdo_detachment')
            then case
                when try_cast(actual_value as double) between 1 and 1250
                    then ' looks like a percentage. Give a fraction, such as 0.45 for 45%.'
            end
        when code = 'CCR112' and field_name in ('notional', 'notional_leg2', 'number_of_units', 'market_value')
            then case
                when actual_value like '-%'
                    then ' is negative. Give the size with no sign, and the direction in '
                    || case table_name
                        when 'trades' then 'is_long.' when 'collateral' then 'is_posted.' else 'is_given.'
                    end
            end

        when code = 'CCR113' and field_name = 'option_type'
            and lower(actual_value) in ('payer', 'cap', 'receiver', 'floor')
            then ' must be given as call or put. A payer swaption or a cap is a call; a receiver or a floor is a put. '
                || 'Or say what the trade is in the column product.'
    end as cause
from found
