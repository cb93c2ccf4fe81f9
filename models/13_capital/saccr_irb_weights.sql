-- Art. 153, with N the normal distribution and G its inverse:
--     RW = 12.5 x scalar x MA x LGD x (N((G(PD) + sqrt(R) x G(0.999)) / sqrt(1 - R)) - PD)
--     MA = (1 + (M - 2.5) x b) / (1 - 1.5 x b)
-- R runs from 0.24 down to 0.12 as PD rises; it is lower for a small corporate and higher for a
-- large financial. In default the weight is 0, or 12.5 x (LGD - ELBE) under the bank's own LGD.

with blended as (
    select
        sets.*,
        (1 - exp(-rules.irb_correlation_decay * sets.pd)) / (1 - exp(-rules.irb_correlation_decay)) as blend,
        case
            when sets.entity_type = 'corporate' and sets.sales < rules.irb_sales_high
                then
                    rules.irb_size_adjustment * (rules.irb_sales_high - greatest(sets.sales, rules.irb_sales_low))
                    / (rules.irb_sales_high - rules.irb_sales_low)
            else 0
        end as size_adjustment,
        case when sets.pd > 0 then {{ saccr.saccr_maturity_slope('sets.pd') }} end as slope
    from {{ ref('saccr_irb_parameters') }} as sets
    cross join {{ ref('saccr_rules') }} as rules
),

adjusted as (
    select
        blended.*,
        (
            rules.irb_correlation_low * blended.blend + rules.irb_correlation_high * (1 - blended.blend)
            - blended.size_adjustment
        ) * case when blended.is_large_financial then rules.irb_financial_multiple else 1 end as correlation,
        -- A tiny PD with a short maturity would turn the weight negative.
        greatest(1 + (blended.maturity - rules.irb_central_maturity) * blended.slope, 0)
        / (1 + (1 - rules.irb_central_maturity) * blended.slope) as maturity_adjustment
    from blended
    cross join {{ ref('saccr_rules') }} as rules
)

{% set stressed_score -%}
    ({{ saccr.saccr_normal_quantile('sets.pd') }}
    + sqrt(sets.correlation) * {{ saccr.saccr_normal_quantile('rules.irb_confidence') }}) / sqrt(1 - sets.correlation)
{%- endset %}

select
    sets.netting_set_id,
    sets.counterparty_reference,
    sets.approach,
    sets.pd,
    sets.lgd,
    sets.elbe,
    sets.maturity,
    sets.effective_maturity,
    sets.fixed_maturity,
    sets.floor_days,
    sets.bears_cva_capital,
    sets.claimed_floor,
    sets.is_secured,
    sets.is_floor_refused,
    sets.is_in_default,
    sets.is_large_financial,
    sets.blend,
    sets.size_adjustment,
    sets.slope,
    sets.correlation,
    sets.maturity_adjustment,
    case
        when sets.is_in_default and sets.approach = 'advanced_irb'
            then rules.rwa_per_capital * greatest(sets.lgd - sets.elbe, 0)
        when sets.is_in_default or sets.pd = 0 then 0
        else
            rules.rwa_per_capital * rules.irb_scalar * sets.maturity_adjustment * sets.lgd
            * ({{ saccr.saccr_normal_cdf(stressed_score) }} - sets.pd)
    end as risk_weight
from adjusted as sets
cross join {{ ref('saccr_rules') }} as rules
