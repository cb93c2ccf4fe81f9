-- What bears capital outside any netting set: default funds (Art. 307) and failed trades (Art. 378, 379).

select
    'df__' || contribution_id as exposure_reference,
    'CCR_DEFAULT_FUND' as risk_type,
    'default_fund' as ccr_method,
    ccp_reference as counterparty_reference,
    exposure_class,
    drawn_amount,
    risk_weight,
    drawn_amount * risk_weight as rwa,
    regulatory_reference
from {{ ref('saccr_default_funds') }}

union all

select
    'settlement__' || failed_trade_id as exposure_reference,
    'SETTLEMENT' as risk_type,
    settlement_type as ccr_method,
    counterparty_reference,
    exposure_class,
    drawn_amount,
    risk_weight,
    drawn_amount * risk_weight as rwa,
    regulatory_reference
from {{ ref('saccr_failed_trades') }}
