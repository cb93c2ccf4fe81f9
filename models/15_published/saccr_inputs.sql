-- depends_on: {{ ref('saccr_guard_gate') }}

select
    table_name,
    file_name,
    row_count,
    sha256
from {{ ref('saccr_book_files') }}
