{{ config(enabled=saccr.saccr_wants('cva')) }}

select
    hedge_id,
    counterparty_reference,
    relation,
    treatment,
    notional,
    maturity,
    risk_weight,
    correlation,
    hedge_value
from {{ saccr.saccr_published('saccr_cva_hedge_values') }}
