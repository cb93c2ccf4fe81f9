{{ config(enabled=saccr.saccr_wants_reports()) }}

select
    wrong_way_type,
    counterparty_reference,
    name,
    netting_set_id,
    original_netting_set_id,
    trade_id,
    risk_factor,
    has_general_wwr_flag,
    trade_count,
    notional,
    v_net,
    ead_basis,
    ead,
    risk_weight,
    rwa
from {{ saccr.saccr_published('saccr_wrong_way_sets') }}
