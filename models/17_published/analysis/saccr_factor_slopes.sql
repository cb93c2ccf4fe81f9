-- The net position D in each maturity bucket, name or other risk factor, in the calculation that decided the
-- set's figure, and the slope of the hedging set's add-on in D (Art. 280a-280f). With X = SF x D,
-- the slope is coefficient x SF times
--     interest rate                 (D + 0.7 x each adjacent D + 0.3 x the distant D) / root
--     credit, equity, commodity     (rho x sum of rho X + (1 - rho^2) X) / root
--     FX and other risks            the sign of the hedging set's net position
-- The simplified method has signs in place of roots (Art. 281(2)). The original exposure method has
-- its own factor, and no coefficient or offset (Art. 282(4)).

with net_positions as (
    select
        trades.netting_set_id,
        trades.sub_set,
        trades.risk_factor_key,
        case when trades.asset_class = 'interest_rate' then trades.maturity_bucket end as maturity_bucket,
        count(*) as leg_count,
        -- Where trades cancel, what rounding leaves over must not give them a slope.
        case
            when abs(sum(trades.effective_notional)) > 1e-13 * sum(abs(trades.effective_notional))
                then sum(trades.effective_notional)
            else 0
        end as effective_notional
    from {{ saccr.saccr_published('saccr_decided_trades') }} as trades
    group by 1, 2, 3, 4
),

factors as (
    select
        net_positions.*,
        drivers.asset_class,
        drivers.hedging_set_key,
        drivers.hedging_set,
        drivers.risk_factor,
        drivers.subclass,
        drivers.coefficient,
        case when rules.method = 'oem' then drivers.original_exposure_factor else drivers.supervisory_factor end
            as supervisory_factor,
        case when rules.method = 'sa_ccr' then drivers.correlation end as correlation,
        case
            when rules.method = 'oem' then 'gross'
            when drivers.asset_class in ('fx', 'other') then 'net'
            when rules.method = 'simplified' then 'gross'
            when drivers.asset_class = 'interest_rate' then 'buckets'
            else 'single_factor'
        end as aggregation,
        rules.adjacent_bucket_weight as adjacent,
        rules.distant_bucket_weight as distant
    from net_positions
    inner join {{ saccr.saccr_published('saccr_risk_drivers') }} as drivers
        on net_positions.risk_factor_key = drivers.profile_key
    cross join {{ saccr.saccr_published('saccr_rules') }} as rules
),

weighted as (
    select
        *,
        supervisory_factor * effective_notional as x
    from factors
),

summed as (
    select
        *,
        sum(x) over by_set as net_x,
        sum(case when maturity_bucket = 1 then x else 0 end) over by_set as x1,
        sum(case when maturity_bucket = 2 then x else 0 end) over by_set as x2,
        sum(case when maturity_bucket = 3 then x else 0 end) over by_set as x3,
        sum(correlation * x) over by_set as systematic_component,
        sum((1 - correlation * correlation) * x * x) over by_set as idiosyncratic_component
    from weighted
    window by_set as (partition by netting_set_id, sub_set, hedging_set_key)
),

-- A slope is pull / root. Where the root is 0 the add-on has a kink, and the slope is taken as 0.
differentiated as (
    select
        *,
        case
            when aggregation = 'gross' then sign(x)
            when aggregation = 'net' then sign(net_x)
            when aggregation = 'single_factor'
                then correlation * systematic_component + (1 - correlation * correlation) * x
            when maturity_bucket = 1 then x1 + (adjacent * x2 + distant * x3) / 2
            when maturity_bucket = 2 then x2 + adjacent * (x1 + x3) / 2
            else x3 + (adjacent * x2 + distant * x1) / 2
        end as pull,
        case
            when aggregation = 'single_factor'
                then sqrt(systematic_component * systematic_component + idiosyncratic_component)
            when aggregation = 'buckets'
                then sqrt(x1 * x1 + x2 * x2 + x3 * x3 + adjacent * x2 * (x1 + x3) + distant * x1 * x3)
            else 1
        end as root
    from summed
)

select
    *,
    coefficient * supervisory_factor * coalesce(pull / nullif(root, 0), 0) as addon_slope
from differentiated
