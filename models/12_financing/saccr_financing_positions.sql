-- Each securities financing position with its haircuts at the liquidation period (Art. 224).
-- What is given always counts, as does what a trading-book repo receives (Art. 299(2)(c)); where
-- the table has no row for it, it takes the haircut of other listed equity (Art. 224(4)).
-- Under netting a security nets first, so an ineligible one that is received counts as far as the
-- same one is given (Art. 220(2)-(3)).

with assessed as (
    select
        positions.*,
        (haircuts.haircut is not null and not haircuts.needs_trading_book)
        or positions.is_given
        or (
            positions.is_trading_book
            and positions.transaction_type <> 'margin_loan'
            and positions.collateral_type <> 'other'
        ) as is_recognised,
        coalesce(haircuts.haircut, fallback.haircut) as table_haircut,
        {{ saccr.saccr_scaled_haircut(
            'coalesce(haircuts.haircut, fallback.haircut)', 'positions.liquidation_days', 'positions.is_given'
        ) }} as asset_haircut,
        {{ saccr.saccr_scaled_haircut('rules.currency_haircut', 'positions.liquidation_days', 'false') }}
            as currency_haircut
    from {{ ref('saccr_financing_sets') }} as positions
    cross join {{ ref('saccr_rules') }} as rules
    left join {{ ref('saccr_ratings') }} as ratings on positions.issuer_cqs = ratings.rating
    left join {{ ref('saccr_haircuts') }} as haircuts on {{ saccr.saccr_haircut_applies('positions') }}
    left join {{ ref('saccr_haircuts') }} as fallback
        on rules.regime = fallback.regime and fallback.collateral_type = 'other_listed_equity'
),

offsets as (
    select
        *,
        sum(case when is_given then market_value when is_recognised then -market_value else 0 end) over one_security
            as left_to_offset,
        sum(case when is_recognised then 0 else market_value end) over one_security as ineligible_value
    from assessed
    window one_security as (partition by {{ saccr.saccr_security_group() }})
),

shares as (
    select
        *,
        case
            when is_recognised then 1
            when not is_netted or left_to_offset <= 0 then 0
            -- An exact offset is one whatever rounding makes of the sums.
            when ineligible_value <= left_to_offset * (1 + 1e-12) then 1
            else left_to_offset / ineligible_value
        end as counted_share
    from offsets
)

select
    *,
    counted_share > 0 as is_counted,
    case when is_given then market_value when counted_share > 0 then -market_value * counted_share else 0 end
        as net_given
from shares
