{# The findings that a list of checks makes on the rows of `source`, in one scan.

   A check is (code, column, when it fails, what was expected[, what to show as found]).
   `netting_set`, `counterparty` and `agreement` say what a row touches, for quarantine. #}
{% macro saccr_row_findings(table, source, checks, netting_set='null', counterparty='null', agreement='null') %}
{%- set key = saccr.saccr_declared_key(table) -%}
select
    check_list.code,
    '{{ table }}' as table_name,
    coalesce({{ key }}, cast(failures.source_line as string)) as row_key,
    check_list.field_name,
    check_list.expected_value,
    case failures.check_number
        {%- for check in checks %}
        when {{ loop.index }} then cast({{ check[4] if check | length > 4 else check[1] }} as string)
        {%- endfor %}
    end as actual_value,
    cast({{ netting_set }} as string) as netting_set_id,
    cast({{ counterparty }} as string) as counterparty_reference,
    cast({{ agreement }} as string) as margin_agreement_id
from (
    select *, cast(failed_check as int) as check_number
    from (
        select
            *,
            {% set failed_checks -%}
            concat_ws(
                ','
                {%- for check in checks %},
                case when {{ check[2] }} then '{{ loop.index }}' end
                {%- endfor %}
            )
            {%- endset -%}
            {{ saccr.saccr_split_to_rows(failed_checks) }} as failed_check
        from {{ source }}
        where
            {%- for check in checks %}
            {{ 'or ' if not loop.first }}({{ check[2] }})
            {%- endfor %}
    ) as failing_rows
) as failures
inner join (
    values
    {%- for check in checks %}
    ({{ loop.index }}, '{{ check[0] }}', '{{ check[1] }}', '{{ check[3] }}'){{ ',' if not loop.last }}
    {%- endfor %}
) as check_list (check_number, code, field_name, expected_value)
    on failures.check_number = check_list.check_number
{% endmacro %}
