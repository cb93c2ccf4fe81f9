-- The hedging set, risk factor and direction of each trade profile (Art. 277, 277a, 279a(2)), and the
-- coefficient of that hedging set (Art. 280). The simpler methods have no basis or volatility sets
-- (Art. 281(2)).

with named as (
    select
        profiles.*,
        rules.method,
        rules.method = 'sa_ccr' and profiles.is_basis as in_basis_set,
        rules.method = 'sa_ccr' and profiles.is_volatility as in_volatility_set,
        profiles.is_exchange and profiles.is_second_quoted_first as is_pair_reversed,
        profiles.is_exchange and profiles.has_notional_leg2 as has_two_legs,
        least(profiles.basis_first, profiles.basis_second) || '/'
        || greatest(profiles.basis_first, profiles.basis_second) as ordered_basis,
        -- One spelling stands for all those of a name. A metal is the same by its code or its name.
        min(
            case
                when profiles.risk_category = 'commodity' then coalesce(profiles.metal, profiles.commodity_reference)
                else profiles.reference_entity
            end
        ) over (
            partition by
                profiles.risk_category, coalesce(upper(profiles.metal), upper(codes.metal), profiles.underlying)
        ) as underlying_name
    from {{ ref('saccr_trade_profiles') }} as profiles
    cross join {{ ref('saccr_rules') }} as rules
    left join {{ ref('saccr_currency_ranks') }} as codes
        on case when profiles.subclass = 'metals' then profiles.underlying end = codes.currency
),

driven as (
    select
        *,
        case
            when risk_category = 'interest_rate' and is_inflation then currency || ' inflation'
            when risk_category = 'interest_rate' then currency
            when risk_category = 'fx' and is_pair_reversed then currency_leg2 || '/' || currency
            when risk_category = 'fx' then currency || '/' || currency_leg2
            when in_basis_set and is_named_for_pair then ordered_basis
            else underlying_name
        end as risk_factor,
        case when risk_category = 'commodity' and not (in_basis_set and is_named_for_pair) then subclass end
            as commodity_kind,
        -- A volatility is the same whichever way round its currency pair is booked.
        is_pair_reversed and not is_volatility as is_price_reversed
    from named
),

grouped as (
    select
        *,
        case
            when risk_category in ('credit', 'equity') then risk_category
            when risk_category = 'commodity' then commodity_set
            else risk_factor
        end as ordinary_set,
        -- The long side of a basis set is its pair in alphabetical order.
        case when is_long <> (is_price_reversed or (in_basis_set and basis_first > basis_second)) then 1 else -1 end
            as side
    from driven
),

labelled as (
    select
        grouped.*,
        case
            when grouped.in_basis_set and grouped.risk_category = 'interest_rate'
                then grouped.ordinary_set || ' basis ' || grouped.ordered_basis
            when grouped.in_basis_set then 'basis ' || grouped.ordered_basis
            when grouped.in_volatility_set and rules.volatility_set_per_driver = 1
                then grouped.risk_factor || ' volatility'
            when grouped.in_volatility_set then grouped.ordinary_set || ' volatility'
            else grouped.ordinary_set
        end as hedging_set,
        case
            when grouped.in_basis_set then rules.basis_coefficient
            when grouped.in_volatility_set then rules.volatility_coefficient
            else 1
        end as coefficient
    from grouped
    cross join {{ ref('saccr_rules') }} as rules
)

select
    profile_key,
    risk_category as asset_class,
    stated_asset_class,
    {{ saccr.saccr_profile_columns() | reject('eq', 'asset_class') | join(', ') }},
    has_notional_leg2,
    mtm_rate,
    -- Art. 279b(1)(b)-(c): of two legs, one in the reporting currency does not count, nor one that pays for a metal.
    case
        when not has_two_legs then leg1_rate
        when metal is not null then case when not is_pair_reversed then leg1_rate end
        when currency <> reporting_currency then leg1_rate
    end as leg1_rate,
    case
        when not has_two_legs then null
        when metal is not null then case when is_pair_reversed then leg2_rate end
        when currency_leg2 <> reporting_currency then leg2_rate
    end as leg2_rate,
    case when stated_asset_class in ('equity', 'commodity', 'other') then leg1_rate end as unit_rate,
    risk_category in ('interest_rate', 'credit') as has_duration,
    -- An index given as IG and as a step is one risk factor, and shows one subclass.
    min(subclass) over by_risk_factor as subclass,
    hedging_set,
    risk_factor,
    min(profile_key) over (partition by risk_category, hedging_set, coefficient) as hedging_set_key,
    min(profile_key) over by_risk_factor as risk_factor_key,
    -- The simpler methods let a price, its volatility and a spread offset, but they stay different drivers.
    min(profile_key) over (
        partition by
            risk_category, risk_factor, commodity_kind, is_volatility, case when is_basis then ordered_basis end
    ) as driver_key,
    coefficient,
    supervisory_factor,
    correlation,
    option_volatility,
    original_exposure_factor,
    is_price_reversed as is_pair_reversed,
    cast(side as double) as direction
from labelled
window by_risk_factor as (
    partition by risk_category, hedging_set, coefficient, risk_factor, supervisory_factor, correlation, commodity_kind
)
