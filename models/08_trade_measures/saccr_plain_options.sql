-- OTC options of one leg with no special term, with their delta and what it was worked out from
-- (Art. 279a(1)(a)). saccr_trade_measures adds their duration and maturity factor.

select
    trade_id,
    netting_set_key,
    profile_key,
    mtm_value,
    notional,
    maturity_years,
    start_years,
    has_duration,
    maturity_bucket,
    supervisory_delta,
    call_put,
    option_price,
    option_strike,
    option_years,
    option_shift
from {{ ref('saccr_supervisory_deltas') }}
where option_type is not null and not is_special
