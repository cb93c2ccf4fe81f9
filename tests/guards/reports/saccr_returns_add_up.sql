{{ config(enabled=saccr.saccr_wants_reports()) }}

-- The validation rules of saccr_return_sums, within each return.
-- A rule holds wherever the total and at least one of its parts are filled.

with cells as (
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
        sum(case when {{ saccr.saccr_is_listed('cells.code', 'rules.parts') }} then cells.value end) as parts_value,
        -- Parts of either sign may cancel, so the tolerance follows their gross size.
        sum(case when {{ saccr.saccr_is_listed('cells.code', 'rules.parts') }} then abs(cells.value) - cells.value end)
            as gross
    from {{ ref('saccr_return_sums') }} as rules
    inner join cells on rules.template = cells.template and rules.axis = cells.axis
    where rules.places is null or {{ saccr.saccr_is_listed('cells.place', 'rules.places') }}
    group by rules.template, cells.sheet, rules.axis, rules.total, rules.test, rules.parts, cells.place
)

select *
from sides
where
    total_value is not null
    and parts_value is not null
    and (test = '=' or total_value < parts_value)
    and {{ saccr.saccr_differs('(total_value + gross)', '(parts_value + gross)') }}
