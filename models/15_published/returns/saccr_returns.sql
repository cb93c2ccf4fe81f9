{{ config(enabled=saccr.saccr_wants_reports()) }}

-- Naming both sides of the tie makes dbt test it before this is built.

-- depends_on: {{ ref('saccr_return_ties') }}
-- depends_on: {{ ref('saccr_totals') }}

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
    gate.is_complete
from {{ ref('saccr_return_cells') }} as cells
cross join {{ ref('saccr_guard_gate') }} as gate
