{{ config(enabled=saccr.saccr_wants_reports(), materialized='ephemeral') }}

-- Securities financing before mitigation: securities received and all margin count for nothing,
-- while securities given and the cash leg count as usual (Art. 220, 223).

select
    positions.position_id,
    positions.netting_set_id,
    positions.stated_set_key,
    positions.is_netted,
    positions.has_margin_loan,
    positions.is_margined_daily,
    positions.is_given,
    positions.collateral_type,
    positions.security_id,
    positions.currency,
    positions.settlement_currency,
    positions.differs_from_currency_given,
    positions.liquidation_days,
    positions.asset_haircut,
    positions.currency_haircut,
    case
        when not positions.is_margin and (positions.is_given or positions.collateral_type = 'cash')
            then positions.net_given
        else 0
    end as net_given
from {{ ref('saccr_financing_positions') }} as positions
