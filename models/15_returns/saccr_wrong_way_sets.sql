{{ config(enabled=saccr.saccr_wants_reports()) }}

-- Art. 291(6): the exposures with specific or general wrong-way risk, for senior management.

with specific_trades as (
    select
        sets.netting_set_id,
        min(trades.trade_id) as trade_id,
        min_by(drivers.risk_factor, (-trades.notional, drivers.risk_factor)) as risk_factor
    from {{ ref('saccr_trade_measures') }} as trades
    inner join {{ ref('saccr_exposure_values') }} as sets on trades.netting_set_key = sets.netting_set_key
    inner join {{ ref('saccr_risk_drivers') }} as drivers on trades.profile_key = drivers.profile_key
    where sets.is_wrong_way
    group by sets.netting_set_id
)

select
    case when sets.is_wrong_way then 'specific' else 'general' end as wrong_way_type,
    sets.counterparty_reference,
    counterparties.name,
    sets.netting_set_id,
    sets.original_netting_set_id,
    specific_trades.trade_id,
    specific_trades.risk_factor,
    sets.has_general_wwr_flag,
    sets.trade_count,
    sets.notional,
    sets.v_net,
    sets.ead_basis,
    sets.ead,
    sets.risk_weight,
    sets.rwa
from {{ ref('saccr_return_sets') }} as sets
inner join {{ ref('saccr_counterparty_capital') }} as counterparties
    on sets.counterparty_reference = counterparties.counterparty_reference
left join specific_trades on sets.netting_set_id = specific_trades.netting_set_id
where sets.is_wrong_way or sets.has_general_wwr_flag
