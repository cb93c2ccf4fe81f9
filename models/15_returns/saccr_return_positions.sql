{{ config(enabled=saccr.saccr_wants_reports()) }}

-- Derivatives by hedging set, split as finely as C 34.03, C 34.04 and C 34.09 split them (Art. 277).
-- A trade of several legs counts once, at the notional of its largest leg: once in all, and once in
-- each of its risk categories. The notional is today's, before the mean and the multiple of Art. 279b(2).

with stated_products as (
    select
        trade_id,
        min(credit_derivative_type) as credit_product
    from {{ ref('saccr_book_trades') }}
    where credit_derivative_type is not null
    group by trade_id
),

legs as (
    select {{ saccr.saccr_small_side('stated_products') }}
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
        end as breakdown,
        drivers.subclass = 'electricity' as is_electricity,
        case
            when drivers.asset_class <> 'credit' then null
            when stated_products.credit_product is not null then stated_products.credit_product
            when trades.call_put is not null then 'option'
            when trades.cdo_attachment is not null or drivers.subclass = 'basket' or drivers.is_volatility then 'other'
            when drivers.is_index then 'index'
            else 'single'
        end as credit_product,
        -- A put is the right to sell protection.
        case
            when drivers.asset_class <> 'credit' then null
            when drivers.is_long = (coalesce(trades.call_put, 1) = 1) then 'bought'
            else 'sold'
        end as protection
    from {{ ref('saccr_trade_measures') }} as trades
    inner join {{ ref('saccr_risk_drivers') }} as drivers on trades.profile_key = drivers.profile_key
    inner join {{ ref('saccr_trade_profiles') }} as profiles on trades.profile_key = profiles.profile_key
    left join stated_products on trades.trade_id = stated_products.trade_id
),

adjustments as (
    select
        trades.trade_id,
        made.made_leg_id as leg_id,
        coalesce(means.first_notional / nullif(means.mean_notional, 0), 1) / made.multiple as stated_over_adjusted
    from {{ ref('saccr_made_legs') }} as made
    inner join {{ ref('saccr_product_terms') }} as trades on made.product_key = trades.product_key
    left join {{ ref('saccr_mean_notionals') }} as means
        on made.product_key = means.product_key and made.period = means.period
    where made.multiple > 0 and (made.multiple <> 1 or made.mean_notional is not null)
),

special_legs as (
    select {{ saccr.saccr_small_side('adjustments') }}
        trades.trade_id,
        trades.leg_id,
        drivers.asset_class,
        trades.mtm_value,
        trades.notional * coalesce(adjustments.stated_over_adjusted, 1) as notional
    from {{ ref('saccr_special_trades') }} as trades
    inner join {{ ref('saccr_risk_drivers') }} as drivers on trades.profile_key = drivers.profile_key
    left join adjustments
        on trades.trade_id = adjustments.trade_id and trades.leg_id is not distinct from adjustments.leg_id
    where trades.is_leg or adjustments.trade_id is not null
),

ranked as (
    select
        trade_id,
        leg_id,
        notional,
        row_number() over (partition by trade_id order by notional desc, leg_id asc) = 1 as leads_trade,
        row_number() over (partition by trade_id, asset_class order by notional desc, leg_id asc) = 1
            as leads_category,
        sum(mtm_value) over (partition by trade_id) as trade_value,
        sum(mtm_value) over (partition by trade_id, asset_class) as category_value
    from special_legs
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
        coalesce(several_legs.notional, legs.notional) as stated_notional,
        coalesce(several_legs.category_count, 1) as category_count,
        coalesce(several_legs.leads_trade, true) as leads_trade,
        coalesce(several_legs.leads_category, true) as leads_category,
        coalesce(several_legs.trade_value, legs.mtm_value) as trade_value,
        coalesce(several_legs.category_value, legs.mtm_value) as category_value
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
    is_electricity,
    credit_product,
    protection,
    count(case when leads_trade then 1 end) as trade_count,
    sum(case when leads_trade then stated_notional else 0 end) as notional,
    sum(case when leads_trade then greatest(trade_value, 0) else 0 end) as trade_gains,
    sum(case when leads_trade then greatest(-trade_value, 0) else 0 end) as trade_losses,
    count(case when leads_category then 1 end) as category_trade_count,
    sum(case when leads_category then stated_notional else 0 end) as category_notional,
    sum(case when leads_category then greatest(category_value, 0) else 0 end) as category_gains,
    sum(case when leads_category then greatest(-category_value, 0) else 0 end) as category_losses,
    sum(mtm_value) as net_value,
    sum(abs(mtm_value)) as gross_value
from marked
group by
    netting_set_key, hedging_set_key, asset_class, breakdown, category_count, is_electricity, credit_product, protection
