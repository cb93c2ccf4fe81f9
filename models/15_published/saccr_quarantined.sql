-- depends_on: {{ ref('saccr_guard_gate') }}

select
    table_name,
    row_key,
    counterparty_reference
from {{ ref('saccr_quarantine') }}
