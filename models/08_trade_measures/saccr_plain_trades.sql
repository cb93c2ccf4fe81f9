-- Linear OTC trades of one leg with no special term, which is most of a book. Their delta is their
-- direction, +1 or -1 (Art. 279a(1)(c)), or 1 under the original exposure method.
-- Writing rows is the main cost of a run, so these keep only what cannot be worked out again.
-- saccr_trade_measures adds their duration and maturity factor.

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
    cast(case when method = 'oem' then 1 else direction end as tinyint) as supervisory_delta
from {{ ref('saccr_maturity_factors') }}
where option_type is null and not is_special
