{{ config(materialized='ephemeral') }}

-- Trades with specific wrong-way risk on any leg. Each becomes its own netting set, and its
-- jump-to-default amount, where given, is its exposure (Art. 291(5)).

select
    trades.netting_set_id,
    trades.trade_id,
    sum(trades.jump_to_default_exposure * coalesce(rates.rate, 1)) as jump_to_default_exposure
from {{ ref('saccr_stated_trades') }} as trades
left join {{ ref('saccr_rates') }} as rates on trades.mtm_currency = rates.currency
where trades.is_specific_wwr or trades.jump_to_default_exposure is not null
group by trades.netting_set_id, trades.trade_id
having bool_or(trades.is_specific_wwr)
