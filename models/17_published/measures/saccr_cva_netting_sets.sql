{{ config(enabled=saccr.saccr_wants('cva')) }}

select
    netting_set_id,
    counterparty_reference,
    treatment,
    exclusion,
    ead,
    maturity,
    scva,
    scva_with_exempt
from {{ saccr.saccr_published('saccr_cva_sets') }}
