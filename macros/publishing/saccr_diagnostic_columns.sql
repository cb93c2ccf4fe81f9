{# The columns of saccr_diagnostics and saccr_input_errors. Needs `found`, and the seed of findings
   as `codes`, in scope. A finding with no sentence of its own takes the wording of its code. #}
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
    concat_ws(', ', coalesce(found.table_name, 'book'), 'row ' || found.row_key, found.field_name) || ': '
    || coalesce(found.detail, {{ saccr.saccr_wording() }}) as message
{%- endmacro %}

{% macro saccr_wording() -%}
    replace(
        replace(coalesce(codes.wording, codes.summary), '{expected}', coalesce(found.expected_value, '')),
        '{found}',
        {{ saccr.saccr_quoted('found.actual_value') }}
    )
{%- endmacro %}
