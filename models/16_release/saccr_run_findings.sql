-- Every finding of the run: on its input, and from its calculation (Art. 286).

with warnings as (
    select * from {{ ref('saccr_calculation_findings') }}
    union all
    select * from {{ ref('saccr_weight_findings') }}
    {%- if saccr.saccr_wants() %}
    union all
    select * from {{ ref('saccr_measure_findings') }}
    {%- endif %}
    {%- if saccr.saccr_wants_reports() %}
    union all
    select * from {{ ref('saccr_return_findings') }}
    {%- endif %}
),

found as (
    select
        code, table_name, row_key, field_name, expected_value, actual_value, netting_set_id,
        counterparty_reference, severity, detail, false as is_from_calculation
    from {{ ref('saccr_input_findings') }}
    union all
    select
        found.code, found.table_name, found.row_key, found.field_name, found.expected_value, found.actual_value,
        found.netting_set_id, found.counterparty_reference,
        case when {{ saccr.saccr_is_refused() }} then 'ERROR' else 'WARNING' end as severity,
        found.detail,
        true as is_from_calculation
    from warnings as found
    cross join {{ ref('saccr_settings') }} as settings
    left join {{ ref('saccr_findings') }} as codes on found.code = codes.code
)

select
    {{ saccr.saccr_diagnostic_columns() }},
    found.is_from_calculation
from found
{{ saccr.saccr_diagnostic_joins() }}
