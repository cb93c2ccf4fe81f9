{{ config(enabled=saccr.saccr_wants_reports(), materialized='ephemeral') }}

-- Every cell of the returns that this run can fill (Art. 430, 439). A sheet for a method, an IRB class
-- or another measure is there only if the run has it.

with calculated as (
    select distinct subject, scope from {{ ref('saccr_return_figures') }}
),

sheets as (
    select sheets.*
    from {{ ref('saccr_sheets_in_force') }} as sheets
    cross join {{ ref('saccr_rules') }} as rules
    left join calculated on sheets.subject = calculated.subject and sheets.scope = calculated.scope
    where sheets.scope in ('all', 'without_ccp', rules.method) or calculated.scope is not null
)

select
    sheets.*,
    layout_rows.row_position,
    layout_rows.row_code,
    layout_rows.row_label,
    layout_rows.member as row_member,
    layout_columns.column_code,
    layout_columns.column_label,
    layout_columns.member as column_member,
    coalesce(layout_rows.unit, layout_columns.unit) as unit,
    coalesce(layout_rows.sign, layout_columns.sign, 'positive') as sign,
    layout_rows.member is not null
    and layout_columns.member is not null
    and not coalesce(
        {{ saccr.saccr_is_listed('layout_columns.column_code', 'layout_rows.blank_columns') }}
        or {{ saccr.saccr_is_listed("layout_columns.column_code || '@' || sheets.sheet", 'layout_rows.blank_columns') }}
        or {{ saccr.saccr_is_listed("'*@' || sheets.sheet", 'layout_rows.blank_columns') }},
        false
    ) as is_filled
from sheets
inner join {{ ref('saccr_return_rows') }} as layout_rows on sheets.template = layout_rows.template
inner join {{ ref('saccr_return_columns') }} as layout_columns on sheets.template = layout_columns.template
where layout_columns.editions is null or {{ saccr.saccr_is_listed('sheets.edition', 'layout_columns.editions') }}
