select
    table_name,
    file_name,
    row_count,
    sha256
from {{ saccr.saccr_published('saccr_book_files') }}
