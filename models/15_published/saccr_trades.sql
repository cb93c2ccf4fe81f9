{{ config(materialized='view') }}

select
    trade_id,
    leg_id,
    netting_set_id,
    original_netting_set_id,
    asset_class,
    hedging_set,
    risk_factor,
    mtm_value,
    notional,
    start_years,
    end_years,
    maturity_years,
    supervisory_duration,
    adjusted_notional,
    supervisory_delta,
    maturity_factor,
    effective_notional
from {{ saccr.saccr_in_this_file(ref('saccr_decided_trades')) }}
