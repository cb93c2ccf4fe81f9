select
    client_no as counterparty_reference,
    legal_name as name,
    sector as entity_type,
    rating as cqs
from {{ ref('clients') }}
