-- Every finding of the run: on its input, and from its calculation (Art. 286).

with warnings as (
    select * from {{ ref('saccr_calculation_findings') }}
    union all
    select * from {{ ref('saccr_weight_findings') }}
),

found as (
    select
        code, table_name, row_key, field_name, expected_value, actual_value, netting_set_id,
        counterparty_reference, severity, detail
    from {{ ref('saccr_input_findings') }}
    union all
    select
        code, table_name, row_key, field_name, expected_value, actual_value, netting_set_id,
        counterparty_reference, 'WARNING' as severity, detail
    from warnings
)

select {{ saccr.saccr_diagnostic_columns() }}
from found
left join {{ ref('saccr_findings') }} as codes on found.code = codes.code
