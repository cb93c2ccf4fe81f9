-- Everything that the checks found, with its severity and the counterparty concerned.

{% set checks = [
    'settings', 'trades', 'risk_drivers', 'trade_links', 'netting_sets', 'counterparties', 'margin',
    'fx_rates', 'financing', 'other_exposures', 'gates', 'currencies',
] %}

with found as (
    select
        code,
        table_name,
        row_key,
        field_name,
        expected_value,
        actual_value,
        cast(null as string) as netting_set_id,
        cast(null as string) as counterparty_reference,
        cast(null as string) as margin_agreement_id,
        detail
    from {{ ref('saccr_book_faults') }}
    {%- for check in checks %}
    union all
    select *, cast(null as string) as detail from {{ ref('saccr_check_' ~ check) }}
    {%- endfor %}
),

-- A table that could not be read is empty. References to it fail for that reason alone.
unread as (
    select
        coalesce(bool_or(faults.table_name = 'fx_rates'), false) as has_no_rates,
        coalesce({{ saccr.saccr_sorted_lines("'a row of ' || faults.table_name") }}, '') as references_lost
    from {{ ref('saccr_book_faults') }} as faults
    inner join {{ ref('saccr_findings') }} as codes on faults.code = codes.code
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
    case when codes.is_error_when_strict and rules.is_strict then 'ERROR' else codes.severity end as severity,
    codes.always_stops,
    found.table_name,
    found.row_key,
    found.field_name,
    found.expected_value,
    found.actual_value,
    found.detail,
    found.netting_set_id,
    found.margin_agreement_id,
    coalesce(found.counterparty_reference, set_owners.counterparty_reference) as counterparty_reference
from found
cross join {{ ref('saccr_rules') }} as rules
cross join unread
left join {{ ref('saccr_findings') }} as codes on found.code = codes.code
left join set_owners on found.netting_set_id = set_owners.netting_set_id
where
    not (found.code = 'CCR115' and instr(unread.references_lost, found.expected_value) > 0)
    and not (found.code = 'CCR116' and unread.has_no_rates)
    -- With no regime, every lookup in the rule book fails.
    and (rules.is_complete or found.field_name is null or found.field_name not in ('reference_cqs', 'asset_class'))
