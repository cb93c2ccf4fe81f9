{{ config(enabled=saccr.saccr_wants_reports()) }}

-- Derivatives by hedging set, split as finely as C 34.03 splits them. A trade of several legs counts
-- once, at the notional of its largest leg: once in all, and once in each of its risk categories.

with legs as (
    select
        trades.trade_id,
        trades.leg_id,
        trades.netting_set_key,
        trades.notional,
        trades.mtm_value,
        drivers.asset_class,
        drivers.hedging_set_key,
        case
            when drivers.asset_class = 'interest_rate' then drivers.currency
            when drivers.asset_class = 'fx'
                then
                    least(drivers.currency, drivers.currency_leg2) || '/'
                    || greatest(drivers.currency, drivers.currency_leg2)
            when drivers.asset_class = 'commodity' then profiles.commodity_set
            when drivers.asset_class = 'other' then 'all'
            when drivers.is_index then 'index'
            else 'single'
        end as breakdown
    from {{ ref('saccr_trade_measures') }} as trades
    inner join {{ ref('saccr_risk_drivers') }} as drivers on trades.profile_key = drivers.profile_key
    inner join {{ ref('saccr_trade_profiles') }} as profiles on trades.profile_key = profiles.profile_key
),

ranked as (
    select
        trades.trade_id,
        trades.leg_id,
        row_number() over (partition by trades.trade_id order by trades.notional desc, trades.leg_id asc) = 1
            as leads_trade,
        row_number() over (
            partition by trades.trade_id, drivers.asset_class order by trades.notional desc, trades.leg_id asc
        ) = 1 as leads_category
    from {{ ref('saccr_special_trades') }} as trades
    inner join {{ ref('saccr_risk_drivers') }} as drivers on trades.profile_key = drivers.profile_key
    where trades.is_leg
),

several_legs as (
    select
        *,
        count(case when leads_category then 1 end) over (partition by trade_id) as category_count
    from ranked
),

marked as (
    select
        legs.*,
        coalesce(several_legs.category_count, 1) as category_count,
        coalesce(several_legs.leads_trade, true) as leads_trade,
        coalesce(several_legs.leads_category, true) as leads_category
    from legs
    left join several_legs
        on legs.trade_id = several_legs.trade_id and legs.leg_id is not distinct from several_legs.leg_id
)

select
    netting_set_key,
    hedging_set_key,
    asset_class,
    breakdown,
    category_count,
    count(case when leads_trade then 1 end) as trade_count,
    sum(case when leads_trade then notional else 0 end) as notional,
    count(case when leads_category then 1 end) as category_trade_count,
    sum(case when leads_category then notional else 0 end) as category_notional,
    sum(mtm_value) as net_value,
    sum(abs(mtm_value)) as gross_value
from marked
group by netting_set_key, hedging_set_key, asset_class, breakdown, category_count
