{{ config(enabled=saccr.saccr_wants('leverage')) }}

-- Art. 429d: credit protection that the bank has written, and the bought protection that may offset it.
--     written = notional - any loss in its value      bought = notional - any gain
-- Protection offsets within one credit_offset_group and name, an option only against an option, and only
-- what ends no later. So, going from the longest to the shortest, what is left so far is the highest
-- that the running sum of written less bought has been.

with offset_groups as (
    select
        trade_id,
        min(credit_offset_group) as offset_group
    from {{ ref('saccr_book_trades') }}
    where credit_offset_group is not null
    group by trade_id
    having min(credit_offset_group) = max(credit_offset_group)
),

-- Legs on one name and side count once. Of the options, only a call is on protection bought by its holder.
protection as (
    select
        trades.trade_id,
        trades.netting_set_key,
        drivers.risk_factor as reference_entity,
        not drivers.is_long as is_written,
        trades.call_put is not null as is_option,
        max(trades.notional) as notional,
        sum(trades.mtm_value) as mtm_value,
        max(trades.end_years) as end_years
    from {{ ref('saccr_trade_measures') }} as trades
    inner join {{ ref('saccr_risk_drivers') }} as drivers on trades.profile_key = drivers.profile_key
    where drivers.asset_class = 'credit' and not drivers.is_volatility and coalesce(trades.call_put, 1) = 1
    group by trades.trade_id, trades.netting_set_key, drivers.risk_factor, drivers.is_long, trades.call_put
),

valued as (
    select
        protection.*,
        sets.netting_set_id,
        -- Art. 429d(3)(c), (e): nothing offsets in an exempt set, nor if bought with specific wrong-way risk.
        case
            when exemptions.exemption is null and (protection.is_written or not sets.is_wrong_way)
                then offset_groups.offset_group
            when exemptions.exemption = 'intragroup' and not protection.is_written and not sets.is_wrong_way
                then offset_groups.offset_group
        end as offset_group,
        greatest(
            protection.notional
            - greatest(case when protection.is_written then -protection.mtm_value else protection.mtm_value end, 0),
            0
        ) as amount
    from protection
    inner join {{ ref('saccr_exposure_values') }} as sets on protection.netting_set_key = sets.netting_set_key
    inner join {{ ref('saccr_leverage_exemptions') }} as exemptions on sets.netting_set_id = exemptions.netting_set_id
    left join offset_groups on protection.trade_id = offset_groups.trade_id
),

{% set longest_first -%}
    partition by offset_group, reference_entity, is_option order by end_years desc, is_written, trade_id
{%- endset %}

running as (
    select
        *,
        sum(case when is_written then amount else -amount end) over ({{ longest_first }}) as running_sum
    from valued
    where offset_group is not null
)

select
    trade_id, netting_set_id, reference_entity, offset_group, is_written, notional, mtm_value, end_years, amount,
    least(
        greatest(
            running_sum
            - greatest(max(running_sum) over ({{ longest_first }} rows between unbounded preceding and 1 preceding), 0),
            0
        ),
        amount
    ) as amount_left
from running

union all

select
    trade_id, netting_set_id, reference_entity, offset_group, is_written, notional, mtm_value, end_years, amount,
    amount as amount_left
from valued
where offset_group is null and is_written
