-- The bank's own models can build on the published relations.

select
    clients.client_no,
    clients.legal_name,
    results.ead,
    results.rwa
from {{ ref('saccr_counterparties') }} as results
inner join {{ ref('clients') }} as clients
    on results.counterparty_reference = cast(clients.client_no as string)
