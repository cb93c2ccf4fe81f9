-- Every finding on the input, with its severity and the counterparty concerned.

{% set lost_column -%}
    case
        when faults.code in ('CCR102', 'CCR103', 'CCR109')
            then '<' || faults.table_name || '.' || faults.field_name || '>'
    end
{%- endset %}

-- A table or column that could not be read is lost. What fails for that reason alone is left out.
with loaded as (
    {%- for table in ['netting_sets', 'counterparties', 'margin_agreements'] %}
    {{ 'union all' if not loop.first }}
    select '{{ table }}' as table_name, count({{ saccr.saccr_declared_key(table) }}) as row_count
    from {{ ref('saccr_book_' ~ table) }}
    {%- endfor %}
),

unread as (
    select
        coalesce(bool_or(faults.table_name = 'fx_rates'), false) as has_no_rates,
        coalesce({{ saccr.saccr_sorted_lines("'a row of ' || lost.table_name") }}, '') as references_lost,
        coalesce({{ saccr.saccr_sorted_lines(lost_column) }}, '') as columns_lost
    from {{ ref('saccr_book_faults') }} as faults
    inner join {{ ref('saccr_findings') }} as codes on faults.code = codes.code
    left join loaded as lost on faults.table_name = lost.table_name and lost.row_count = 0
    where codes.always_stops
),

set_owners as (
    select
        netting_set_id,
        min(counterparty_reference) as counterparty_reference
    from {{ ref('saccr_stated_sets') }}
    group by netting_set_id
)

select
    found.code,
    case
        when (codes.is_error_when_strict and rules.is_strict) or {{ saccr.saccr_is_refused() }} then 'ERROR'
        else codes.severity
    end as severity,
    -- Quarantine cannot withhold what a finding does not point to.
    codes.always_stops
    or (
        coalesce(found.netting_set_id, found.margin_agreement_id, found.counterparty_reference) is null
        and {{ saccr.saccr_is_refused() }}
    ) as always_stops,
    found.table_name,
    found.row_key,
    found.field_name,
    found.expected_value,
    found.actual_value,
    -- Errors can run to millions, and get their wording in saccr_input_errors.
    coalesce(found.cause, found.detail, case when codes.severity = 'WARNING' then {{ saccr.saccr_wording() }} end)
        as detail,
    found.netting_set_id,
    found.margin_agreement_id,
    coalesce(found.counterparty_reference, set_owners.counterparty_reference) as counterparty_reference
from {{ ref('saccr_findings_in_scope') }} as found
cross join {{ ref('saccr_rules') }} as rules
cross join {{ ref('saccr_settings') }} as settings
cross join unread
left join {{ ref('saccr_findings') }} as codes on found.code = codes.code
left join set_owners on found.netting_set_id = set_owners.netting_set_id
where
    (codes.regimes is null or instr(' ' || codes.regimes || ' ', ' ' || rules.regime || ' ') > 0)
    and (
        found.is_file_fault
        or unread.columns_lost = ''
        or instr(unread.columns_lost, concat_ws('', '<', found.table_name, '.', found.field_name, '>')) = 0
    )
    -- What is no id or no currency code has its own finding. That it leads nowhere is no second fault.
    and case found.code
        when 'CCR115'
            then
                instr(unread.references_lost, found.expected_value) = 0
                and not {{ saccr.saccr_is_spreadsheet_error('found.actual_value') }}
        when 'CCR116'
            then not unread.has_no_rates and coalesce({{ saccr.saccr_is_currency_code('found.actual_value') }}, true)
        else true
    end
    -- With no regime, every lookup in the rule book fails.
    and (rules.is_complete or found.field_name is null or found.field_name not in ('reference_cqs', 'asset_class'))
