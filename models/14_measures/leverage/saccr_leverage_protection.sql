{{ config(enabled=saccr.saccr_wants('leverage')) }}

-- Art. 429d: credit protection that the bank has written, and the bought protection that may offset it.
--     written = notional - any loss in its value      bought = notional - any gain
-- Protection offsets within one credit_offset_group, name and tranche, an option only against an option, and only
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

placed as (
    select
        protection.*,
        sets.netting_set_id,
        sets.is_wrong_way,
        exemptions.exemption,
        stated.is_facing_client,
        bool_or(protection.is_written and coalesce(exemptions.exemption = 'client_clearing', false))
            over (partition by protection.reference_entity) as has_exempt_ccp_leg
    from {{ ref('saccr_leverage_notionals') }} as protection
    inner join {{ ref('saccr_exposure_values') }} as sets on protection.netting_set_key = sets.netting_set_key
    inner join {{ ref('saccr_stated_sets') }} as stated on sets.stated_set_key = stated.stated_set_key
    inner join {{ ref('saccr_leverage_exemptions') }} as exemptions on sets.netting_set_id = exemptions.netting_set_id
),

valued as (
    select
        placed.*,
        case
            when placed.is_written then case when placed.exemption is null then offset_groups.offset_group end
            -- Art. 429d(3)(c), (e). What is bought from a client is spoken for by its exempt leg at the CCP.
            when placed.is_wrong_way or placed.exemption = 'client_clearing' then null
            when placed.is_facing_client and placed.has_exempt_ccp_leg then null
            -- The simpler methods stretch the largest leg over them all, which hides when it ends.
            when placed.is_leg and rules.method <> 'sa_ccr' then null
            else offset_groups.offset_group
        end as offset_group,
        greatest(
            placed.notional - greatest(case when placed.is_written then -placed.mtm_value else placed.mtm_value end, 0),
            0
        ) as amount
    from placed
    cross join {{ ref('saccr_rules') }} as rules
    left join offset_groups on placed.trade_id = offset_groups.trade_id
),

{% set longest_first -%}
    partition by offset_group, reference_entity, is_option, attachment, detachment
    order by end_years desc, is_written, trade_id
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
