{{ config(enabled=saccr.saccr_wants_reports(), materialized='ephemeral') }}

-- Each securities financing set, with its exposure before mitigation (Art. 220, 223). A trade's
-- notional is its cash leg or, with none, its larger side. Its value is given less received.
-- Margin booked under an id of its own is no trade.

with before_mitigation as (
    {{ saccr.saccr_comprehensive_method(ref('saccr_return_unsecured_positions')) }}
),

legs as (
    select
        *,
        not is_margin as is_leg,
        case when is_margin then 0 else market_value end as leg_value
    from {{ ref('saccr_financing_positions') }}
),

sides as (
    select
        netting_set_id,
        trade_id,
        is_given,
        bool_or(margin_agreement_id is not null) as is_margined,
        bool_or(is_leg) as has_leg,
        sum(leg_value) as leg_value,
        sum(case when collateral_type = 'cash' then leg_value else 0 end) as cash_value
    from legs
    group by netting_set_id, trade_id, is_given
),

trades as (
    select
        netting_set_id,
        bool_or(is_margined) as is_margined,
        bool_or(has_leg) as has_leg,
        coalesce(nullif(max(cash_value), 0), max(leg_value)) as notional,
        sum(case when is_given then leg_value else -leg_value end) as v_net
    from sides
    group by netting_set_id, trade_id
)

select
    sets.netting_set_id,
    sets.stated_set_key,
    'comprehensive' as method,
    'sft' as product,
    bool_or(trades.is_margined) as is_margined,
    false as is_wrong_way,
    cast(null as string) as ead_basis,
    count(case when trades.has_leg then 1 end) as trade_count,
    sum(trades.notional) as notional,
    sum(trades.v_net) as v_net,
    0 as rc,
    0 as pfe,
    max(sets.exposure_value) as ead_pre_crm
from before_mitigation as sets
inner join trades on sets.netting_set_id = trades.netting_set_id
group by sets.netting_set_id, sets.stated_set_key
