{{ config(materialized='ephemeral', enabled=saccr.saccr_wants('leverage')) }}

-- Securities financing, with no haircut and no alpha.
--     Art. 429b(4)   assets = cash lent, less cash borrowed in the same cash_netting_group
--     Art. 429e      add-on = max(0, all that is given - all that is received), per agreement or lone trade
-- A lone loan of cash that nets with nothing has no add-on. An agent has the add-on alone.

with positions as (
    select
        positions.netting_set_id,
        positions.counterparty_reference,
        positions.is_netted,
        positions.is_given,
        positions.market_value,
        positions.collateral_type = 'cash' as is_cash,
        coalesce(sets.is_indemnifying_agent, false) as is_agent,
        case
            when positions.collateral_type = 'cash' and exemptions.exemption is null
                and not coalesce(sets.is_indemnifying_agent, false) then given.cash_netting_group
        end as cash_group
    from {{ ref('saccr_financing_positions') }} as positions
    inner join {{ ref('saccr_leverage_exemptions') }} as exemptions
        on positions.netting_set_id = exemptions.netting_set_id
    left join {{ ref('saccr_book_sft_positions') }} as given on positions.position_id = given.position_id
    left join {{ ref('saccr_book_netting_sets') }} as sets on positions.original_netting_set_id = sets.netting_set_id
),

cash_groups as (
    select
        counterparty_reference,
        cash_group,
        sum(case when is_given then market_value else 0 end) as lent,
        sum(case when is_given then 0 else market_value end) as borrowed
    from positions
    where cash_group is not null
    group by counterparty_reference, cash_group
),

totals as (
    select
        positions.netting_set_id,
        sum(case when positions.is_given then positions.market_value else 0 end) as value_given,
        sum(case when positions.is_given then 0 else positions.market_value end) as value_received,
        sum(
            case
                when positions.is_given and positions.is_cash and not positions.is_agent then positions.market_value
                else 0
            end
        ) as cash_lent,
        -- A group's payables are shared over its receivables, which may lie in several sets.
        sum(
            case
                when positions.is_given and cash_groups.lent > 0
                    then positions.market_value * least(cash_groups.borrowed / cash_groups.lent, 1)
                else 0
            end
        ) as cash_netted,
        bool_and(
            not (positions.is_netted or positions.is_agent)
            and (not positions.is_given or (positions.is_cash and positions.cash_group is null))
        ) as is_lone_cash_loan
    from positions
    left join cash_groups
        on
            positions.counterparty_reference = cash_groups.counterparty_reference
            and positions.cash_group = cash_groups.cash_group
    group by positions.netting_set_id
)

select
    *,
    greatest(cash_lent - cash_netted, 0) as assets,
    case when is_lone_cash_loan then 0 else greatest(value_given - value_received, 0) end as addon
from totals
