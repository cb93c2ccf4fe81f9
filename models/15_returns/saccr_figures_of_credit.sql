{{ config(enabled=saccr.saccr_wants_reports(), materialized='ephemeral') }}

-- C 34.09 and CCR6: credit derivatives by product and side (Art. 439(j)). Nothing nets between trades.
-- A trade counts once, as its largest credit leg, with the value of all its credit legs.

with placed as (
    select
        case when views.view_name = 'product' then positions.credit_product else views.view_name end as row_member,
        positions.protection,
        views.view_name in ('assets', 'liabilities') as is_by_sign,
        positions.category_notional as notional,
        case when views.view_name = 'liabilities' then 0 else positions.category_gains end
        - case when views.view_name = 'assets' then 0 else positions.category_losses end as fair_value
    from {{ ref('saccr_return_positions') }} as positions
    cross join (values ('product'), ('total'), ('assets'), ('liabilities')) as views (view_name)
    where positions.asset_class = 'credit'
)

-- CCR6 has one column for a side, which holds notionals above and values below.
select
    'all' as scope,
    placed.row_member,
    concat_ws(' ', placed.protection, measures.measure) as column_member,
    sum(case when measures.measure = 'value' or placed.is_by_sign then placed.fair_value else placed.notional end)
        as value,
    cast(null as string) as text_value
from placed
cross join (values ('notional'), ('value'), (null)) as measures (measure)
group by placed.row_member, placed.protection, measures.measure
