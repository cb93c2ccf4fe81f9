{{ config(materialized='ephemeral') }}

-- Art. 282(4): the original exposure method adds up notional x factor, with no offset.

select
    netting_set_key,
    sub_set,
    hedging_set_key,
    sum(original_exposure_factor * unmargined) as addon_unmargined,
    sum(original_exposure_factor * margined) as addon_margined
from {{ ref('saccr_risk_positions') }}
where method = 'oem'
group by netting_set_key, sub_set, hedging_set_key
