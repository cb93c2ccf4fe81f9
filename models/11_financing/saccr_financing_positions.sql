-- Each securities financing position with its haircuts at the liquidation period (Art. 224).
-- What is given always counts, as does what a trading-book repo receives (Art. 299(2)(c)); where
-- the table has no row for it, it takes the haircut of other listed equity (Art. 224(4)).

with assessed as (
    select
        positions.*,
        haircuts.haircut is not null
        or positions.is_given
        or (
            positions.is_trading_book
            and positions.transaction_type <> 'margin_loan'
            and positions.collateral_type <> 'other'
        ) as is_counted,
        coalesce(haircuts.haircut, fallback.haircut) as table_haircut,
        {{ saccr.saccr_scaled_haircut('coalesce(haircuts.haircut, fallback.haircut)', 'positions.liquidation_days') }}
            as asset_haircut,
        {{ saccr.saccr_scaled_haircut('rules.currency_haircut', 'positions.liquidation_days') }} as currency_haircut
    from {{ ref('saccr_financing_sets') }} as positions
    cross join {{ ref('saccr_rules') }} as rules
    left join {{ ref('saccr_ratings') }} as ratings on positions.issuer_cqs = ratings.rating
    left join {{ ref('saccr_haircuts') }} as haircuts on {{ saccr.saccr_haircut_applies('positions') }}
    left join {{ ref('saccr_haircuts') }} as fallback
        on rules.regime = fallback.regime and fallback.collateral_type = 'other_listed_equity'
)

select
    *,
    case when is_given then market_value when is_counted then -market_value else 0 end as net_given
from assessed
