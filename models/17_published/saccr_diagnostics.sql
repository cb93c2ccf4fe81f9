select
    code,
    severity,
    category,
    table_name,
    row_key,
    field_name,
    expected_value,
    actual_value,
    netting_set_id,
    counterparty_reference,
    regulatory_reference,
    message
from {{ saccr.saccr_published('saccr_run_findings') }}
