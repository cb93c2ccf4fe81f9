{{ config(enabled=saccr.saccr_wants_reports()) }}

-- Returns that show the same thing by different routes agree, as saccr_return_overlaps pairs them.

with sides as (
    select
        terms.subject,
        sum(case when terms.is_whole then cells.value else 0 end) as whole,
        sum(case when terms.is_whole then 0 else cells.value end) as parts
    from {{ ref('saccr_return_overlaps') }} as terms
    inner join {{ ref('saccr_return_cells') }} as cells on terms.template = cells.template
    where
        (terms.sheets = '*' or {{ saccr.saccr_is_listed('cells.sheet', 'terms.sheets') }})
        and {{ saccr.saccr_is_listed('cells.row_code', 'terms.row_codes') }}
        and (terms.column_codes = '*' or {{ saccr.saccr_is_listed('cells.column_code', 'terms.column_codes') }})
    group by terms.subject
)

select *
from sides
where {{ saccr.saccr_differs('whole', 'parts') }}
