{{ config(materialized='view') }}

-- Art. 279: risk position = delta x adjusted notional x maturity factor, for the unmargined and
-- the margined calculation side by side.
-- A divided set is whole in the unmargined one. In the margined one nothing offsets between its
-- sub-sets, one per margin period (Art. 274(4)), so its trades appear a second time.
-- Only the legs of a capped digital have a most_maturity_factor (CRE52.42(3)).

with positions as (
    select
        trades.netting_set_key,
        trades.profile_key,
        trades.maturity_bucket,
        cast(null as int) as sub_set,
        trades.supervisory_delta * trades.adjusted_notional * trades.unmargined_maturity_factor as unmargined,
        case
            when sets.has_margined_run and not sets.is_divided
                then
                    trades.supervisory_delta * trades.adjusted_notional
                    * least(
                        coalesce(sets.margined_maturity_factor, trades.unmargined_maturity_factor),
                        trades.most_maturity_factor
                    )
            else 0
        end as margined
    from {{ ref('saccr_trade_measures') }} as trades
    inner join {{ ref('saccr_set_margining') }} as sets on trades.netting_set_key = sets.netting_set_key

    union all

    select
        trades.netting_set_key,
        trades.profile_key,
        trades.maturity_bucket,
        cast(coalesce(periods.mpor_days, 0) as int) as sub_set,
        0 as unmargined,
        trades.supervisory_delta * trades.adjusted_notional
        * least(coalesce(periods.maturity_factor, trades.unmargined_maturity_factor), trades.most_maturity_factor)
            as margined
    from {{ ref('saccr_trade_measures') }} as trades
    inner join {{ ref('saccr_set_margining') }} as sets on trades.netting_set_key = sets.netting_set_key
    left join {{ ref('saccr_margin_periods') }} as periods
        on
            trades.netting_set_key = periods.netting_set_key
            and {{ saccr.saccr_trade_agreement('trades', 'sets') }} = periods.margin_agreement_id
    where sets.is_divided
)

select
    positions.*,
    drivers.asset_class,
    drivers.hedging_set_key,
    drivers.risk_factor_key,
    drivers.original_exposure_factor,
    rules.method
from positions
inner join {{ ref('saccr_risk_drivers') }} as drivers on positions.profile_key = drivers.profile_key
cross join {{ ref('saccr_rules') }} as rules
