{{ config(enabled=saccr.saccr_wants_reports(), materialized='ephemeral') }}

-- C 34.08, which tells initial from variation margin, and CCR5, which does not (Art. 439(e)).

with placed as (
    select
        case when views.is_total then 'total' else items.kind end as row_member,
        concat_ws(
            ' ',
            items.business,
            case when items.is_posted then 'posted' else 'received' end,
            case when items.is_segregated then 'segregated' else 'unsegregated' end,
            case when views.is_by_margin_type then items.margin_type end
        ) as column_member,
        items.market_value
    from {{ ref('saccr_return_collateral') }} as items
    cross join (
        values (false, false), (false, true), (true, false), (true, true)
    ) as views (is_total, is_by_margin_type)
)

select
    'all' as scope,
    row_member,
    column_member,
    sum(market_value) as value,
    cast(null as string) as text_value
from placed
group by row_member, column_member
