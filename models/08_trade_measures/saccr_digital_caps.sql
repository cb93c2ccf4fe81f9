{{ config(materialized='ephemeral') }}

-- CRE52.42(3): the pair of options that stands for a digital adds no more than its payoff Q,
--     |sum(delta x d) x MF| x supervisory factor <= Q.
-- Both legs have one maturity factor, so the cap is the most that this may be, margined or not.

select
    legs.pair_id,
    max(legs.capped_payoff * case when profiles.is_exchange then profiles.leg2_rate else profiles.leg1_rate end)
    / nullif(
        abs(sum(legs.full_delta * legs.notional * coalesce(legs.supervisory_duration, 1)))
        * max(drivers.supervisory_factor * drivers.coefficient),
        0
    ) as most_maturity_factor
from {{ ref('saccr_special_legs') }} as legs
inner join {{ ref('saccr_trade_profiles') }} as profiles on legs.profile_key = profiles.profile_key
inner join {{ ref('saccr_risk_drivers') }} as drivers on legs.profile_key = drivers.profile_key
where legs.pair_id is not null
group by legs.pair_id
