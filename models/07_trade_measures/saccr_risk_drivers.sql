-- The hedging set, risk factor and direction of each trade profile (Art. 277, 277a, 279a(2)), and the
-- coefficient of that hedging set (Art. 280). The simpler methods have no basis or volatility sets
-- (Art. 281(2)).

with ordered as (
    select
        profiles.*,
        rules.method,
        rules.method = 'sa_ccr' and profiles.basis_pair is not null as in_basis_set,
        rules.method = 'sa_ccr' and profiles.is_volatility as in_volatility_set,
        -- A pair has one order throughout the book: the market's, else the alphabet's.
        profiles.asset_class = 'fx'
        and coalesce(
            first_rank.quote_rank > second_rank.quote_rank,
            case
                when first_rank.quote_rank is not null then false
                when second_rank.quote_rank is not null then true
            end,
            profiles.currency > profiles.currency_leg2
        ) as is_pair_reversed,
        -- Names match in any case. One spelling stands for them all.
        min(
            case
                when profiles.asset_class = 'commodity' then profiles.commodity_reference
                else profiles.reference_entity
            end
        ) over (partition by profiles.asset_class, profiles.underlying) as underlying_name
    from {{ ref('saccr_trade_profiles') }} as profiles
    cross join {{ ref('saccr_rules') }} as rules
    left join {{ ref('saccr_currency_ranks') }} as first_rank on profiles.currency = first_rank.currency
    left join {{ ref('saccr_currency_ranks') }} as second_rank on profiles.currency_leg2 = second_rank.currency
),

driven as (
    select
        *,
        case
            when asset_class = 'interest_rate' and is_inflation then currency || ' inflation'
            when asset_class = 'interest_rate' then currency
            when is_pair_reversed then currency_leg2 || '/' || currency
            when asset_class = 'fx' then currency || '/' || currency_leg2
            else underlying_name
        end as risk_factor,
        'basis ' || least(basis_first, basis_second) || '/' || greatest(basis_first, basis_second) as basis_label
    from ordered
),

grouped as (
    select
        *,
        asset_class = 'fx' and has_notional_leg2 as has_two_legs,
        case when asset_class = 'commodity' then commodity_type end as commodity_kind,
        -- A volatility or a spread is the same whichever way round its currency pair is booked.
        is_pair_reversed and not is_volatility and basis_pair is null as is_price_reversed,
        case
            when asset_class in ('credit', 'equity') then asset_class
            when asset_class = 'commodity' then commodity_set
            else risk_factor
        end as ordinary_set
    from driven
),

labelled as (
    select
        grouped.*,
        case
            when grouped.in_basis_set and grouped.asset_class in ('interest_rate', 'fx')
                then grouped.ordinary_set || ' ' || grouped.basis_label
            when grouped.in_basis_set then grouped.basis_label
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
    {{ saccr.saccr_profile_columns() | join(', ') }},
    has_notional_leg2,
    mtm_rate,
    -- Art. 279b(1)(b): of two FX legs, one in the reporting currency does not count.
    case when not (has_two_legs and currency = reporting_currency) then leg1_rate end as leg1_rate,
    case when has_two_legs and currency_leg2 <> reporting_currency then leg2_rate end as leg2_rate,
    case when asset_class in ('equity', 'commodity', 'other') then leg1_rate end as unit_rate,
    asset_class in ('interest_rate', 'credit') as has_duration,
    -- An index given as IG and as a step is one risk factor, and shows one subclass.
    min(subclass) over by_risk_factor as subclass,
    hedging_set,
    risk_factor,
    min(profile_key) over (partition by asset_class, hedging_set, coefficient) as hedging_set_key,
    min(profile_key) over by_risk_factor as risk_factor_key,
    coefficient,
    supervisory_factor,
    correlation,
    option_volatility,
    original_exposure_factor,
    is_price_reversed as is_pair_reversed,
    cast(
        case
            when method = 'oem' then 1
            when is_long <> (is_price_reversed or coalesce(basis_first > basis_second, false)) then 1
            else -1
        end as double
    ) as direction
from labelled
window by_risk_factor as (
    partition by asset_class, hedging_set, coefficient, risk_factor, supervisory_factor, correlation, commodity_kind
)
