{{ config(enabled=saccr.saccr_wants_reports()) }}

-- Every cell of every return, with its datapoint where an EBA module serves the run (Art. 430, 439).
-- One that the layout greys out, or that needs a method which saccr lacks, is null. So is a mean of nothing.

with datapoints as (
    select
        datapoints.*,
        modules.entry_point
    from {{ ref('saccr_filing_datapoints') }} as datapoints
    inner join {{ ref('saccr_filing_modules') }} as modules
        on datapoints.module = modules.module and datapoints.module_version = modules.module_version
    inner join {{ ref('saccr_rules') }} as rules on modules.regime = rules.regime
    where rules.reporting_date between modules.valid_from and coalesce(modules.valid_to, rules.reporting_date)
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
    -- Adding 0 takes the sign off a deduction of nothing.
    case
        when not grid.is_filled then null
        when grid.fills_zeros and grid.unit in ('amount', 'count') then coalesce(figures.value, 0) + 0
        else figures.value + 0
    end as value,
    case when grid.is_filled then figures.text_value end as text_value,
    grid.layout_version,
    grid.sign,
    grid.is_filed,
    grid.filed_sheet,
    grid.sheet_key,
    datapoints.module,
    datapoints.module_version,
    datapoints.entry_point,
    datapoints.table_code,
    datapoints.datapoint,
    datapoints.data_type,
    codes.item
from {{ ref('saccr_return_grid') }} as grid
left join {{ ref('saccr_return_figures') }} as figures
    on
        grid.subject = figures.subject
        and grid.scope = figures.scope
        and grid.row_member = figures.row_member
        and grid.column_member = figures.column_member
left join datapoints
    on
        grid.template = datapoints.template
        and case when grid.sheet_key is null then coalesce(grid.filed_sheet, '') else '*' end
        = coalesce(datapoints.filed_sheet, '')
        and datapoints.row_code in (grid.row_code, '*')
        and grid.column_code = datapoints.column_code
left join {{ ref('saccr_filing_codes') }} as codes
    on
        case when grid.unit = 'currency' then 'currency' else grid.column_member end = codes.code_list
        and figures.text_value = codes.text_value
