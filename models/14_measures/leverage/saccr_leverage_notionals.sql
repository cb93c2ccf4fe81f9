{{ config(materialized='ephemeral', enabled=saccr.saccr_wants('leverage')) }}

-- Art. 429d(1)-(2): the effective notional of credit protection, for each trade, name, side and tranche.
--     a trade that amortises   today's notional, where the add-on takes the mean
--     legs written             the most that they cover at one time
--     legs bought              the least that they cover at any time before the last one ends

{% set one_protection = 'trade_id, netting_set_key, reference_entity, is_written, is_option, attachment, detachment' %}

with amortising as (
    select
        trades.trade_id,
        trades.leg_id,
        means.first_notional / nullif(means.mean_notional, 0) as first_over_mean
    from {{ ref('saccr_mean_notionals') }} as means
    inner join {{ ref('saccr_product_terms') }} as trades on means.product_key = trades.product_key
    where trades.made_asset_class = 'credit' and means.first_notional > means.mean_notional
),

-- Of the options, only a call is on protection bought by its holder.
legs as (
    select {{ saccr.saccr_small_side('amortising') }}
        trades.trade_id,
        trades.netting_set_key,
        drivers.risk_factor as reference_entity,
        not drivers.is_long as is_written,
        trades.call_put is not null as is_option,
        trades.cdo_attachment as attachment,
        trades.cdo_detachment as detachment,
        trades.is_leg,
        trades.notional * coalesce(amortising.first_over_mean, 1) as notional,
        trades.mtm_value,
        trades.start_years,
        trades.end_years
    from {{ ref('saccr_trade_measures') }} as trades
    inner join {{ ref('saccr_risk_drivers') }} as drivers on trades.profile_key = drivers.profile_key
    left join amortising
        on trades.trade_id = amortising.trade_id and trades.leg_id is not distinct from amortising.leg_id
    where drivers.asset_class = 'credit' and not drivers.is_volatility and coalesce(trades.call_put, 1) = 1
),

changes as (
    select {{ one_protection }}, start_years as years, notional as added, mtm_value, end_years from legs where is_leg
    union all
    select {{ one_protection }}, end_years as years, -notional, 0, end_years from legs where is_leg
),

covered as (
    select
        *,
        sum(added) over (partition by {{ one_protection }} order by years) as cover,
        max(end_years) over (partition by {{ one_protection }}) as last_end
    from changes
)

select {{ one_protection }}, is_leg, notional, mtm_value, end_years
from legs
where not is_leg

union all

select
    {{ one_protection }},
    true as is_leg,
    case
        when is_written then greatest(max(cover), max(added))
        else coalesce(min(case when years < last_end then cover end), 0)
    end as notional,
    sum(mtm_value) as mtm_value,
    max(end_years) as end_years
from covered
group by {{ one_protection }}
