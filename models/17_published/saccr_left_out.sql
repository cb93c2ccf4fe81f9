select
    table_name,
    row_key,
    legal_entity,
    counterparty_reference,
    counterparty_legal_entity,
    reason,
    trade_rows,
    mtm_value
from {{ saccr.saccr_published('saccr_bookings') }}
where reason is not null
