-- The one table with a row per trade leg. It adds the adjusted notional (Art. 279b), the maturity
-- bucket (Art. 280a(3)), and the unmargined maturity factor (Art. 279c(1)(a)):
--     MF = sqrt(min(max(M, ten business days), one year)),  or 1 under the simpler methods.

select
    trades.trade_id,
    trades.leg_id,
    trades.netting_set_key,
    trades.profile_key,
    trades.own_agreement_id,
    trades.is_outside_margin,
    trades.is_exchange_traded,
    trades.is_long,
    trades.mtm_value,
    trades.unpaid_premium,
    trades.notional,
    trades.maturity_years,
    trades.start_years,
    trades.end_years,
    trades.call_put,
    trades.option_price,
    trades.option_strike,
    trades.option_years,
    trades.option_shift,
    trades.cdo_attachment,
    trades.cdo_detachment,
    trades.supervisory_duration,
    trades.notional * coalesce(trades.supervisory_duration, 1) as adjusted_notional,
    trades.supervisory_delta,
    case
        when rules.method = 'sa_ccr'
            then sqrt(least(
                greatest(trades.maturity_years, rules.maturity_floor_days / rules.business_days_per_year),
                rules.maturity_cap_years
            ))
        else 1
    end as unmargined_maturity_factor,
    case
        when trades.end_years < rules.bucket_1_end_years then 1
        when trades.end_years = rules.bucket_1_end_years and rules.bucket_1_includes_end = 1 then 1
        when trades.end_years <= rules.bucket_2_end_years then 2
        else 3
    end as maturity_bucket
from {{ ref('saccr_supervisory_deltas') }} as trades
cross join {{ ref('saccr_rules') }} as rules
