{{ config(enabled=saccr.saccr_wants_reports()) }}

select
    cells.template,
    cells.sheet,
    cells.filed_sheet,
    cells.sheet_key,
    cells.row_position,
    cells.row_code,
    cells.column_code,
    cells.unit,
    cells.value,
    cells.text_value,
    cells.module,
    cells.module_version,
    cells.entry_point,
    cells.table_code,
    cells.datapoint,
    cells.data_type,
    cells.item,
    run.is_complete,
    run.legal_entities
from {{ saccr.saccr_published('saccr_return_cells') }} as cells
cross join {{ saccr.saccr_published('saccr_publication') }} as run
where cells.is_filed and (cells.value is not null or cells.text_value is not null)
