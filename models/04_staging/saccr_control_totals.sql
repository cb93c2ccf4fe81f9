-- What the trades table holds for each netting set id, before any gate. The checks read it, and
-- the guards reconcile the results to it. A row that is made into several legs adds the rest as extra_legs.

with given as (
    select
        trades.netting_set_id,
        count(*) as leg_count,
        sum(trades.mtm_value * coalesce(rates.rate, 1)) as mtm_value,
        sum(abs(trades.mtm_value) * coalesce(rates.rate, 1)) as gross_mtm_value,
        count(*) - count(trades.mtm_currency) as legs_without_currency,
        count(case when trades.is_client_cleared then 1 end) as client_cleared_legs,
        bool_or({{ saccr.saccr_has_special_terms() }}) as has_special_terms
    from {{ ref('saccr_stated_trades') }} as trades
    left join {{ ref('saccr_rates') }} as rates on trades.mtm_currency = rates.currency
    group by trades.netting_set_id
),

made as (
    select
        trades.made_netting_set_id as netting_set_id,
        count(case when not legs.carries_value then 1 end) as extra_legs
    from {{ ref('saccr_made_legs') }} as legs
    inner join {{ ref('saccr_product_terms') }} as trades on legs.product_key = trades.product_key
    group by trades.made_netting_set_id
)

select
    given.*,
    coalesce(made.extra_legs, 0) as extra_legs,
    made.netting_set_id is not null as has_made_legs
from given
left join made on given.netting_set_id = made.netting_set_id
