-- Euler's rule: doubling every trade, the collateral and the margin terms doubles the EAD
-- (Art. 274(2)), so the EAD is the sum of each one's size times the EAD's slope in that size.

with trades as (
    select
        legs.netting_set_id,
        legs.trade_id,
        sum(legs.mtm_value) as mtm_value,
        sum(legs.effective_notional * factors.addon_slope) as addon_contribution
    from {{ saccr.saccr_published('saccr_decided_trades') }} as legs
    inner join {{ saccr.saccr_published('saccr_factor_slopes') }} as factors
        on
            legs.netting_set_id = factors.netting_set_id
            and legs.risk_factor_key = factors.risk_factor_key
            and coalesce(legs.sub_set, 0) = coalesce(factors.sub_set, 0)
            and case when legs.asset_class = 'interest_rate' then legs.maturity_bucket else 0 end
            = coalesce(factors.maturity_bucket, 0)
    group by legs.netting_set_id, legs.trade_id
),

trades_and_terms as (
    select * from trades
    union all
    select
        netting_set_id,
        cast(null as string) as trade_id,
        cast(0 as double) as mtm_value,
        cast(0 as double) as addon_contribution
    from {{ saccr.saccr_published('saccr_exposure_values') }}
),

allocated as (
    select
        parts.*,
        case
            when parts.trade_id is null then sets.ead_of_terms
            when sets.fixed_amount is not null then sets.fixed_amount
            else sets.ead_per_value * parts.mtm_value + sets.ead_per_addon * parts.addon_contribution
        end as ead_contribution
    from trades_and_terms as parts
    inner join {{ saccr.saccr_published('saccr_set_slopes') }} as sets on parts.netting_set_id = sets.netting_set_id
)

select
    allocated.netting_set_id,
    allocated.trade_id,
    weighted.counterparty_reference,
    allocated.addon_contribution,
    allocated.ead_contribution,
    allocated.ead_contribution * coalesce(weighted.rwa / nullif(weighted.exposure_value, 0), 0) as rwa_contribution
from allocated
inner join {{ saccr.saccr_published('saccr_weighted_sets') }} as weighted
    on allocated.netting_set_id = weighted.netting_set_id
