select
    table_name,
    row_key,
    counterparty_reference
from {{ saccr.saccr_published('saccr_quarantine') }}
