{# The columns of saccr_diagnostics and saccr_input_errors. Needs `found` in scope, followed by
   saccr_diagnostic_joins. A finding with no sentence of its own takes the wording of its code. #}
{% macro saccr_diagnostic_columns() -%}
    found.code,
    found.severity,
    codes.category,
    found.table_name,
    found.row_key,
    found.field_name,
    found.expected_value,
    found.actual_value,
    found.netting_set_id,
    found.counterparty_reference,
    codes.regulatory_reference,
    concat_ws(
        ', ',
        coalesce(their_file.label, found.table_name, 'book'),
        'row ' || found.row_key,
        coalesce(their_heading.label, found.field_name)
    ) || ': '
    || coalesce(found.detail, {{ saccr.saccr_wording() }}) as message
{%- endmacro %}

{# Each finding's code and, under a mapping, the bank's own file and heading. A fault in a file names them itself. #}
{% macro saccr_diagnostic_joins() -%}
    left join {{ ref('saccr_findings') }} as codes on found.code = codes.code
    left join {{ ref('saccr_book_origins') }} as their_file
        on
            case when codes.category <> 'CCR_FILE' then found.table_name end = their_file.table_name
            and their_file.field_name is null
    left join {{ ref('saccr_book_origins') }} as their_heading
        on their_file.table_name = their_heading.table_name and found.field_name = their_heading.field_name
{%- endmacro %}

{% macro saccr_wording() -%}
    replace(
        replace(coalesce(codes.wording, codes.summary), '{expected}', coalesce(found.expected_value, '')),
        '{found}',
        {{ saccr.saccr_quoted('found.actual_value') }}
    )
{%- endmacro %}
