select
    agreement_no as netting_set_id,
    client_no as counterparty_reference,
    netting_opinion = 'clean' as is_legally_enforceable
from {{ ref('legal_agreements') }}
