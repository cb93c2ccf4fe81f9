select
    counterparty_reference,
    name,
    entity_type,
    ead,
    rwa,
    rwa_standardised,
    is_complete
from {{ saccr.saccr_published('saccr_counterparty_capital') }}
