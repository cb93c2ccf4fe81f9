{# The findings that a list of checks makes on the rows of `source`, in one scan.

   A check is (code, column, when it fails, what was expected[, what to show as found]).
   `netting_set`, `counterparty` and `agreement` say what a row touches, for quarantine.
   A large source is sieved first, which is quicker to run but slower to plan. There, only a check
   for a missing value (CCR110), or one that says what to show, looks at a blank column: so a column
   that the book lacks costs nothing. #}
{% macro saccr_row_findings(
    table, source, checks, netting_set='null', counterparty='null', agreement='null', is_large=false
) %}
{%- set conditions, shown = [], [] -%}
{%- for check in checks -%}
    {%- set is_given = is_large and check | length == 4 and check[0] != 'CCR110' -%}
    {%- do conditions.append('%s is not null and (%s)' % (check[1], check[2]) if is_given else check[2]) -%}
    {%- if check[4] | default(check[1]) not in shown %}{% do shown.append(check[4] | default(check[1])) %}{% endif -%}
{%- endfor -%}
{%- set failed_checks -%}
    concat_ws(
        ','
        {%- for condition in conditions %},
        case when {{ condition }} then '{{ loop.index }}' end
        {%- endfor %}
    )
{%- endset -%}
select
    check_list.code,
    '{{ table }}' as table_name,
    coalesce({{ saccr.saccr_declared_key(table) }}, cast(failures.source_line as string)) as row_key,
    check_list.field_name,
    check_list.expected_value,
    case check_list.shown
        {%- for value in shown %}
        when {{ loop.index0 }} then {{ saccr.saccr_as_text(value) }}
        {%- endfor %}
    end as actual_value,
    cast({{ netting_set }} as string) as netting_set_id,
    cast({{ counterparty }} as string) as counterparty_reference,
    cast({{ agreement }} as string) as margin_agreement_id
from (
    select *, {{ saccr.saccr_split_to_rows(failed_checks) }} as failed_check
    from {{ source }}
    {%- if is_large %}
    where
        {%- for condition in conditions %}
        {{ 'or ' if not loop.first }}({{ condition }})
        {%- endfor %}
    {%- endif %}
) as failures
inner join (
    values
    {%- for check in checks %}
    ('{{ loop.index }}', '{{ check[0] }}', '{{ check[1] }}', '{{ check[3] }}', {{ shown.index(check[4] | default(check[1])) }})
    {{- ',' if not loop.last }}
    {%- endfor %}
) as check_list (failed_check, code, field_name, expected_value, shown)
    on failures.failed_check = check_list.failed_check
{% endmacro %}
