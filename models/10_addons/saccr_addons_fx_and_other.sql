{{ config(materialized='ephemeral') }}

-- Art. 280b, 280f: positions in one currency pair, or one other risk driver, offset in full.
--     add-on = coefficient x SF x |net position|

with net_positions as (
    select
        netting_set_key,
        sub_set,
        hedging_set_key,
        sum(unmargined) as unmargined,
        sum(margined) as margined
    from {{ ref('saccr_risk_positions') }}
    where asset_class in ('fx', 'other') and method <> 'oem'
    group by netting_set_key, sub_set, hedging_set_key
)

select
    net_positions.netting_set_key,
    net_positions.sub_set,
    net_positions.hedging_set_key,
    drivers.coefficient * drivers.supervisory_factor * abs(net_positions.unmargined) as addon_unmargined,
    drivers.coefficient * drivers.supervisory_factor * abs(net_positions.margined) as addon_margined
from net_positions
inner join {{ ref('saccr_risk_drivers') }} as drivers on net_positions.hedging_set_key = drivers.profile_key
