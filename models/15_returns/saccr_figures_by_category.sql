{{ config(enabled=saccr.saccr_wants_reports(), materialized='ephemeral') }}

-- C 34.03 (Art. 277, 280a-280f). Market values net within a hedging set. Where rows split one, its
-- net value is shared among the parts of the same sign, so that the rows add up and none is negative.
-- Its add-on, from the run that decided the set, stays whole with its largest part.

with addons as (
    select
        addons.netting_set_key,
        addons.hedging_set_key,
        sum(case when sets.is_margined_run then addons.addon_margined else addons.addon_unmargined end) as addon
    from {{ ref('saccr_hedging_set_addons') }} as addons
    inner join {{ ref('saccr_exposure_values') }} as sets on addons.netting_set_key = sets.netting_set_key
    group by addons.netting_set_key, addons.hedging_set_key
),

positions as (
    select
        netting_set_key,
        hedging_set_key,
        asset_class,
        breakdown,
        category_count,
        sum(trade_count) as trade_count,
        sum(notional) as notional,
        sum(category_trade_count) as category_trade_count,
        sum(category_notional) as category_notional,
        sum(net_value) as net_value,
        sum(gross_value) as gross_value
    from {{ ref('saccr_return_positions') }}
    group by netting_set_key, hedging_set_key, asset_class, breakdown, category_count
),

parts as (
    select
        *,
        sum(net_value) over hedging_set as whole_value,
        sum(greatest(net_value, 0)) over hedging_set as gains,
        sum(greatest(-net_value, 0)) over hedging_set as losses,
        row_number() over (
            partition by netting_set_key, hedging_set_key
            order by category_notional desc, breakdown asc, category_count asc
        ) = 1 as is_largest
    from positions
    window hedging_set as (partition by netting_set_key, hedging_set_key)
),

book_parts as (
    select
        parts.asset_class,
        parts.breakdown,
        parts.category_count,
        sum(parts.trade_count) as trade_count,
        sum(parts.notional) as notional,
        sum(parts.category_trade_count) as category_trade_count,
        sum(parts.category_notional) as category_notional,
        sum(parts.gross_value) as gross_value,
        sum(
            case when parts.net_value > 0 then greatest(parts.whole_value, 0) * parts.net_value / parts.gains else 0 end
        )
            as positive_value,
        sum(case when parts.net_value < 0 then least(parts.whole_value, 0) * parts.net_value / parts.losses else 0 end)
            as negative_value,
        sum(case when parts.is_largest then addons.addon else 0 end) as addon
    from parts
    inner join addons
        on parts.netting_set_key = addons.netting_set_key and parts.hedging_set_key = addons.hedging_set_key
    group by parts.asset_class, parts.breakdown, parts.category_count
),

currencies as (
    select
        asset_class,
        breakdown,
        asset_class || ' ' || cast(
            row_number() over (partition by asset_class order by sum(gross_value) desc, breakdown asc) as string
        ) as row_member
    from book_parts
    where asset_class in ('interest_rate', 'fx')
    group by asset_class, breakdown
),

placed as (
    select
        book_parts.*,
        views.is_per_category,
        case
            when views.view_name = 'total' then 'total'
            when views.view_name = 'category' then book_parts.asset_class
            when views.view_name = 'breakdown'
                then coalesce(currencies.row_member, book_parts.asset_class || ' ' || book_parts.breakdown)
            when book_parts.category_count = 1 then book_parts.asset_class || ' only'
            when book_parts.category_count > 3 then 'categories more'
            else 'categories ' || cast(book_parts.category_count as string)
        end as row_member
    from book_parts
    cross join (
        values ('total', false), ('mapping', false), ('category', true), ('breakdown', true)
    ) as views (view_name, is_per_category)
    left join currencies
        on book_parts.asset_class = currencies.asset_class and book_parts.breakdown = currencies.breakdown
),

summed as (
    select
        rules.method as scope,
        placed.row_member,
        sum(case when placed.is_per_category then placed.category_trade_count else placed.trade_count end)
            as trade_count,
        sum(case when placed.is_per_category then placed.category_notional else placed.notional end) as notional,
        sum(placed.positive_value) as positive_value,
        sum(placed.negative_value) as negative_value,
        sum(placed.addon) as addon
    from placed
    cross join {{ ref('saccr_rules') }} as rules
    group by rules.method, placed.row_member
)

{{ saccr.saccr_as_figures('summed', ['trade_count', 'notional', 'positive_value', 'negative_value', 'addon']) }}

union all

select
    rules.method as scope,
    currencies.row_member,
    sides.column_member,
    null as value,
    split_part(currencies.breakdown, '/', sides.side) as text_value
from currencies
cross join (values ('first_currency', 1), ('second_currency', 2)) as sides (column_member, side)
cross join {{ ref('saccr_rules') }} as rules
