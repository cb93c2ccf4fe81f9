{{ config(enabled=saccr.saccr_wants_reports()) }}

-- The validation rules within each return, and a few like them: (template, total, test, parts).
-- A rule holds wherever the total and at least one of its parts are filled.

{% set down_rows = [
    ('C 34.02', '0110', '=', '0010,0020,0030,0040,0080,0090,0100'),
    ('C 34.02', '0110', '=', '0130,0140'),
    ('C 34.02', '0110', '>=', '0120'),
    ('C 34.02', '0040', '=', '0050,0060,0070'),
    ('C 34.03', '0050', '>=', '0060'),
    ('C 34.03', '0050', '>=', '0070,0080,0090,0100,0110'),
    ('C 34.03', '0120', '>=', '0130'),
    ('C 34.03', '0120', '>=', '0140,0150,0160,0170,0180'),
    ('C 34.03', '0190', '>=', '0200'),
    ('C 34.03', '0190', '=', '0210,0220'),
    ('C 34.03', '0230', '>=', '0240'),
    ('C 34.03', '0230', '>=', '0250,0260'),
    ('C 34.03', '0270', '>=', '0280'),
    ('C 34.03', '0270', '=', '0290,0300,0310,0320,0330'),
    ('C 34.08', '0090', '=', '0010,0020,0030,0040,0050,0060,0070,0080'),
    ('C 34.10', '0010', '=', '0020,0080,0090,0100'),
    ('C 34.10', '0020', '=', '0030,0040,0050,0060'),
    ('C 34.10', '0110', '=', '0120,0180,0190,0200'),
    ('C 34.10', '0120', '=', '0130,0140,0150,0160'),
    ('C 11.00', '0010', '=', '0020,0030,0040,0050,0060'),
    ('C 11.00', '0070', '=', '0080,0090,0100,0110,0120'),
    ('CCR1', '6', '=', 'EU-1,EU-2,1,2,3,4,5'),
    ('CCR3', '11', '=', '1,2,3,4,5,6,7,8,9,10'),
    ('CCR5', '9', '=', '1,2,3,4,5,6,7,8'),
    ('CCR8', '1', '=', '2,8,9,10'),
    ('CCR8', '2', '=', '3,4,5,6'),
    ('CCR8', '11', '=', '12,18,19,20'),
    ('CCR8', '12', '=', '13,14,15,16'),
] %}
{% set across_columns = [
    ('C 34.02', '0170', '=', '0180,0190'),
    ('C 34.02', '0200', '=', '0210,0220'),
    ('C 34.02', '0160', '>=', '0170'),
    ('CCR3', 'l', '=', 'a,b,c,d,e,f,g,h,i,j,k'),
] %}

with rules as (
    select listed.*
    from (
        values
        {%- for rule in down_rows %}
        ('row', '{{ rule | join("', '") }}'),
        {%- endfor %}
        {%- for rule in across_columns %}
        ('column', '{{ rule | join("', '") }}')
        {{- ',' if not loop.last }}
        {%- endfor %}
    ) as listed (axis, template, total, test, parts)
),

cells as (
    select template, sheet, 'row' as axis, row_code as code, column_code as place, value
    from {{ ref('saccr_return_cells') }}
    union all
    select template, sheet, 'column' as axis, column_code as code, row_code as place, value
    from {{ ref('saccr_return_cells') }}
),

sides as (
    select
        rules.template,
        cells.sheet,
        rules.axis,
        rules.total,
        rules.test,
        rules.parts,
        cells.place,
        sum(case when cells.code = rules.total then cells.value end) as total_value,
        sum(
            case when instr(',' || rules.parts || ',', ',' || cells.code || ',') > 0 then cells.value end
        ) as parts_value
    from rules
    inner join cells on rules.template = cells.template and rules.axis = cells.axis
    group by rules.template, cells.sheet, rules.axis, rules.total, rules.test, rules.parts, cells.place
)

select *
from sides
where
    total_value is not null
    and parts_value is not null
    and (test = '=' or total_value < parts_value)
    and {{ saccr.saccr_differs('total_value', 'parts_value') }}
