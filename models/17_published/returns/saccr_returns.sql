{{ config(enabled=saccr.saccr_wants_reports()) }}

select
    cells.template,
    cells.title,
    cells.sheet,
    cells.sheet_label,
    cells.row_position,
    cells.row_code,
    cells.row_label,
    cells.column_code,
    cells.column_label,
    cells.unit,
    cells.value,
    cells.text_value,
    cells.layout_version,
    run.is_complete,
    run.legal_entities
from {{ saccr.saccr_published('saccr_return_cells') }} as cells
cross join {{ saccr.saccr_published('saccr_publication') }} as run
