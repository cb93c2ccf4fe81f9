{{ config(materialized='ephemeral') }}

-- Each row of a notional schedule, and the trade that it belongs to (Art. 279b(2)(a)).

with trades as (
    select
        trade_id,
        min(made_netting_set_id) as netting_set_id
    from {{ ref('saccr_product_terms') }}
    where may_have_schedule
    group by trade_id
),

legs as (
    select distinct trade_id, leg_id from {{ ref('saccr_product_terms') }} where may_have_schedule
),

schedule_rows as (
    select
        schedules.*,
        trades.netting_set_id,
        trades.trade_id is not null as has_trade,
        legs.trade_id is not null as has_leg,
        count(*) over (partition by schedules.trade_id, schedules.leg_id, schedules.from_date) > 1 as is_repeated
    from {{ ref('saccr_book_notional_schedules') }} as schedules
    left join trades on schedules.trade_id = trades.trade_id
    left join legs on schedules.trade_id = legs.trade_id and schedules.leg_id is not distinct from legs.leg_id
),

scheduled_legs as (
    select distinct trade_id, leg_id from {{ ref('saccr_book_notional_schedules') }}
),

trade_rows as (
    select
        trades.*,
        trades.made_asset_class in ('interest_rate', 'credit') or rules.averages_every_notional = 1 as is_averaged
    from {{ ref('saccr_product_terms') }} as trades
    inner join scheduled_legs
        on trades.trade_id = scheduled_legs.trade_id and trades.leg_id is not distinct from scheduled_legs.leg_id
    cross join {{ ref('saccr_rules') }} as rules
)

{% call saccr.saccr_row_findings('notional_schedules', 'schedule_rows', netting_set='netting_set_id') %}
    {{ saccr.saccr_declared_checks('notional_schedules') }}
    case when trade_id is not null and not has_trade then 'CCR115 trade_id: Expected a row of trades.' end,
    case when has_trade and not has_leg then 'CCR115 leg_id: Expected the leg_id of a row of this trade.' end,
    case when from_date is not null and is_repeated
        then 'CCR114 from_date: Expected one row for each leg and date.' end,
{% endcall %}

union all

{% call saccr.saccr_row_findings('trades', 'trade_rows', netting_set='made_netting_set_id') %}
    case when digital_payoff is not null
        then 'CCR117 digital_payoff: A digital has no notional, but this one has a schedule. '
        || 'Expected one or the other.' end,
    case when is_averaged and digital_payoff is null and coalesce(notional, 0) = 0
        and (number_of_units * market_price is not null or notional_leg2 is not null)
        then 'CCR117 notional: The schedule cannot scale the units or the second leg from {found}. '
        || 'Expected the notional that they stand for, above 0.' end,
    case when not is_averaged
        then 'CCR022 notional: The schedule of this trade was not used, as the regime takes the mean for rates and '
        || 'credit alone. Expected no schedule, and the notional to be used.' end,
{% endcall %}
