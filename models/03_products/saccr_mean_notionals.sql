{{ config(materialized='ephemeral') }}

-- Art. 279b(2)(a)(i): the notional of a leg with a schedule is its mean over what is left of its life,
--     sum(notional x years for which it holds) / years,
-- from S to E for rates and credit, and to M for the rest. The trade's own holds until the first date.

with dated as (
    select
        trades.product_key,
        trades.notional as own_notional,
        trades.made_asset_class in ('interest_rate', 'credit') as has_duration,
        schedules.notional,
        {{ saccr.saccr_days_between('rules.reporting_date', 'schedules.from_date') }} / rules.days_per_year
            as from_years
    from {{ ref('saccr_book_notional_schedules') }} as schedules
    inner join {{ ref('saccr_product_terms') }} as trades
        on schedules.trade_id = trades.trade_id and schedules.leg_id is not distinct from trades.leg_id
    cross join {{ ref('saccr_rules') }} as rules
    where trades.made_asset_class in ('interest_rate', 'credit') or rules.averages_every_notional = 1
),

-- A null stands for no bound.
steps as (
    select
        product_key, has_duration, notional, from_years,
        lead(from_years) over (partition by product_key order by from_years) as until_years
    from dated

    union all

    select product_key, has_duration, own_notional, null, min(from_years)
    from dated
    group by product_key, has_duration, own_notional
),

spans as (
    select
        steps.*,
        legs.period,
        greatest(legs.leg_start, 0) as span_start,
        case when steps.has_duration then legs.leg_end else legs.leg_maturity end as span_end
    from steps
    inner join {{ ref('saccr_leg_periods') }} as legs on steps.product_key = legs.product_key
),

weighted as (
    select
        *,
        greatest(least(until_years, span_end) - greatest(from_years, span_start), 0) as years_held,
        coalesce(from_years <= span_start, true) and coalesce(until_years > span_start, true) as holds_at_start
    from spans
)

select
    product_key,
    period,
    max(case when holds_at_start then notional end) as first_notional,
    coalesce(
        sum(notional * years_held) / nullif(sum(years_held), 0), max(case when holds_at_start then notional end)
    ) as mean_notional
from weighted
group by product_key, period
