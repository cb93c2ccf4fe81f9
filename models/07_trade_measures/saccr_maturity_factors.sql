{{ config(materialized='ephemeral') }}

-- The maturity bucket (Art. 280a(3)), and the unmargined maturity factor (Art. 279c(1)(a)):
--     MF = sqrt(min(max(M, ten business days), one year)),  or 1 under the simpler methods.

select
    trades.*,
    case
        when rules.method = 'sa_ccr'
            then sqrt(least(
                greatest(trades.maturity_years, rules.maturity_floor_days / rules.business_days_per_year),
                rules.maturity_cap_years
            ))
        else 1
    end as unmargined_maturity_factor,
    case
        when trades.end_years > rules.bucket_2_end_years then 3
        when trades.end_years > rules.bucket_1_end_years then 2
        when trades.end_years = rules.bucket_1_end_years and rules.bucket_1_includes_end = 0 then 2
        else 1
    end as maturity_bucket
from {{ ref('saccr_supervisory_durations') }} as trades
cross join {{ ref('saccr_rules') }} as rules
