select
    netting_set_id,
    sub_set as sub_set_mpor_days,
    asset_class,
    hedging_set,
    risk_factor,
    subclass,
    maturity_bucket,
    leg_count,
    effective_notional,
    supervisory_factor,
    x as weighted_position,
    correlation,
    coefficient,
    aggregation,
    systematic_component,
    idiosyncratic_component,
    addon_slope * effective_notional as addon_contribution
from {{ saccr.saccr_published('saccr_factor_slopes') }}
