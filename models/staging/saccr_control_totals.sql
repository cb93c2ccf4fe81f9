-- What the trades table holds for each netting set id, before any gate. The checks read it, and
-- the guards reconcile the results to it.

select
    trades.netting_set_id,
    count(*) as leg_count,
    sum(trades.mtm_value * coalesce(rates.rate, 1)) as mtm_value,
    sum(abs(trades.mtm_value) * coalesce(rates.rate, 1)) as gross_mtm_value,
    count(*) - count(trades.mtm_currency) as legs_without_currency,
    bool_or(trades.is_client_cleared) as has_client_cleared_trade,
    bool_or(not trades.is_client_cleared) as has_other_trade
from {{ ref('saccr_book_trades') }} as trades
left join {{ ref('saccr_rates') }} as rates on trades.mtm_currency = rates.currency
group by trades.netting_set_id
