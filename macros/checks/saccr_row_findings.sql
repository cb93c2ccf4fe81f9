{# The findings that a list of checks makes on the rows of `source`, in one scan. A check is

       case when <the row fails> then '<code> <column>: <What is wrong.> Expected <what it needs>.' end,

   {found} stands for the column's value. With no sentence before "Expected", the finding takes the
   wording of its code from the seed. A column `a__b` is shown as the value of `a`.

   `netting_set`, `counterparty` and `agreement` say what a row touches, for quarantine. A large
   source is sieved by the conditions first, which is quicker to run but slower to plan. #}
{% macro saccr_row_findings(
    table, source, netting_set='null', counterparty='null', agreement='null', is_large=false
) %}
{%- set checks = caller() -%}
{%- set parts = modules.re.findall("(?s)case when (.+?)\\s+then 'CCR\\d{3} (\\w+): ", checks) -%}
{%- if not parts | length == checks.count("'CCR") == checks.count('Expected ') -%}
    {%- do exceptions.raise_compiler_error('A check of ' ~ source ~ ' is not in the form that saccr_row_findings gives.') -%}
{%- endif -%}
select
    code,
    '{{ table }}' as table_name,
    row_key,
    split_part(shown, '__', 1) as field_name,
    substr(words, expected_at + 9, length(words) - expected_at - 9) as expected_value,
    actual_value,
    netting_set_id,
    counterparty_reference,
    margin_agreement_id,
    case when expected_at > 1 then replace(words, '{found}', {{ saccr.saccr_quoted('actual_value') }}) end as detail
from (
    select
        substr(finding, 1, 6) as code,
        coalesce({{ saccr.saccr_declared_key(table) }}, cast(source_line as string)) as row_key,
        shown,
        substr(finding, length(shown) + 10) as words,
        instr(finding, 'Expected ') - length(shown) - 9 as expected_at,
        case shown
            when '' then null
            {%- for column in parts | map('last') | unique %}
            when '{{ column }}' then {{ saccr.saccr_as_text(column) }}
            {%- endfor %}
        end as actual_value,
        cast({{ netting_set }} as string) as netting_set_id,
        cast({{ counterparty }} as string) as counterparty_reference,
        cast({{ agreement }} as string) as margin_agreement_id
    from (
        select *, substr(finding, 8, instr(finding, ':') - 8) as shown
        from (
            select *, {{ saccr.saccr_split_to_rows('concat_ws(chr(10), ' ~ checks ~ ' null)', 'chr(10)') }} as finding
            from {{ source }}
            {%- if is_large %}
            where {{ saccr.saccr_any_of(parts | map('first')) }}
            {%- endif %}
        ) as checked
        where finding <> ''
    ) as failures
) as findings
{% endmacro %}

{# True where any condition is. Those that open with "x is not null and" are tried together, and only
   on the rows that have x. A column that the book lacks then costs nothing. #}
{% macro saccr_any_of(conditions) -%}
    {%- set groups = {} -%}
    {%- for condition in conditions -%}
        {%- set guarded = modules.re.match('(?s)(\\w+ is not null)\\s+and\\s(.*)', condition) -%}
        {%- set outer = namespace(text=condition) -%}
        {%- for _ in range(condition.count('(')) -%}
            {%- set outer.text = modules.re.sub('\\([^()]*\\)', ' ', outer.text) -%}
        {%- endfor -%}
        {%- if guarded and 'or' not in outer.text.split() -%}
            {%- do groups.setdefault(guarded[1], []).append(guarded[2]) -%}
        {%- else -%}
            {%- do groups.setdefault('true', []).append(condition) -%}
        {%- endif -%}
    {%- endfor -%}
    {%- for guard, members in groups.items() %}
        {{ 'or ' if not loop.first }}({{ guard }} and (({{ members | join(')\n            or (') }})))
    {%- endfor %}
{%- endmacro %}

{# A value as a message shows it. #}
{% macro saccr_quoted(text) -%}
    coalesce('"' || {{ text }} || '"', 'a blank')
{%- endmacro %}

{# A count with its noun, as "1 trade" or "4 trades". #}
{% macro saccr_count_of(count, noun) -%}
    cast({{ count }} as string) || case when {{ count }} = 1 then ' {{ noun }}' else ' {{ noun }}s' end
{%- endmacro %}
