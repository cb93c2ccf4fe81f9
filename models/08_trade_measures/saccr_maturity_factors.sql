{{ config(materialized='ephemeral') }}

-- The maturity bucket (Art. 280a(3)), and the unmargined maturity factor (Art. 279c(1)(a)):
--     MF = sqrt(min(max(M, ten business days), one year)),  or 1 under the simpler methods.
-- An end that is given as a date is set against the anniversaries of the reporting date.

with bounded as (
    select
        trades.*,
        case
            when trades.ends_on_date then rules.bucket_1_end_days / rules.days_per_year else rules.bucket_1_end_years
        end as bucket_1_end,
        case
            when trades.ends_on_date then rules.bucket_2_end_days / rules.days_per_year else rules.bucket_2_end_years
        end as bucket_2_end
    from {{ ref('saccr_supervisory_durations') }} as trades
    cross join {{ ref('saccr_rules') }} as rules
)

select
    trades.*,
    {{ saccr.saccr_maturity_factor_of_method() }} as unmargined_maturity_factor,
    case
        when trades.end_years > trades.bucket_2_end then 3
        when trades.end_years > trades.bucket_1_end then 2
        when trades.end_years = trades.bucket_1_end and rules.bucket_1_includes_end = 0 then 2
        else 1
    end as maturity_bucket
from bounded as trades
cross join {{ ref('saccr_rules') }} as rules
