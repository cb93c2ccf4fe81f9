{{ config(enabled=saccr.saccr_wants_reports()) }}

-- Every cell of every return (Art. 430, 439). One that the layout greys out, or that needs a method
-- which saccr lacks, is null. Any other is zero where the book has nothing for it.

with grid as (
    select
        sheets.*,
        layout_rows.row_position,
        layout_rows.row_code,
        layout_rows.row_label,
        layout_rows.member as row_member,
        layout_columns.column_code,
        layout_columns.column_label,
        layout_columns.member as column_member,
        layout_columns.unit,
        layout_rows.member is not null
        and layout_columns.member is not null
        and instr(coalesce(layout_rows.blank_columns, ''), layout_columns.column_code) = 0 as is_filled
    from {{ ref('saccr_return_sheets') }} as sheets
    inner join {{ ref('saccr_return_rows') }} as layout_rows on sheets.template = layout_rows.template
    inner join {{ ref('saccr_return_columns') }} as layout_columns on sheets.template = layout_columns.template
    cross join {{ ref('saccr_rules') }} as rules
    -- C 34.03 has a sheet for the method in use only.
    where sheets.scope in ('all', 'without_ccp', rules.method)
)

select
    grid.template,
    grid.title,
    grid.sheet,
    grid.sheet_label,
    grid.row_position,
    grid.row_code,
    grid.row_label,
    grid.column_code,
    grid.column_label,
    grid.unit,
    case when grid.is_filled and grid.unit <> 'currency' then coalesce(figures.value, 0) end as value,
    case when grid.is_filled then figures.text_value end as text_value,
    grid.layout_version
from grid
left join {{ ref('saccr_return_figures') }} as figures
    on
        grid.subject = figures.subject
        and grid.scope = figures.scope
        and grid.row_member = figures.row_member
        and grid.column_member = figures.column_member
