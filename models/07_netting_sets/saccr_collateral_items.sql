-- Each item of collateral, with its set, whether it counts, and its ten-day haircuts
-- (Art. 197, 207(2), 223, 224, 276(1)).

with filed as (
    select
        items.collateral_id,
        sets.stated_set_key,
        sets.netting_set_id,
        sets.counterparty_reference,
        sets.is_legally_enforceable,
        items.margin_type,
        items.collateral_type,
        items.currency,
        items.is_posted,
        items.is_segregated,
        items.issuer_cqs,
        {{ saccr.saccr_residual_years('items') }} as residual_maturity_years,
        items.maturity_date,
        items.haircut as own_haircut,
        items.market_value as stated_value,
        items.market_value * rates.rate as market_value,
        coalesce(items.issuer_reference = sets.counterparty_reference, false)
        and items.collateral_type not in ('cash', 'gold', 'commodity') as is_own_issue,
        -- Collateral booked to a shared agreement secures all of its sets at once.
        coalesce(scopes.is_shared, false) as is_pooled,
        sets.is_trading_book and coalesce(scopes.is_trading_book, true) as is_trading_book,
        items.currency <> sets.settlement_currency or coalesce(scopes.has_several_currencies, false)
            as has_currency_mismatch
    from {{ ref('saccr_book_collateral') }} as items
    cross join {{ ref('saccr_rules') }} as rules
    left join {{ ref('saccr_agreement_scopes') }} as scopes
        on case when items.netting_set_id is null then items.margin_agreement_id end = scopes.margin_agreement_id
    inner join {{ ref('saccr_accepted_sets') }} as sets
        on coalesce(items.netting_set_id, scopes.home_set_id) = sets.netting_set_id
    left join {{ ref('saccr_rates') }} as rates on items.currency = rates.currency
),

assessed as (
    select
        filed.*,
        haircuts.haircut as table_haircut,
        fallback.haircut as fallback_haircut,
        case when filed.has_currency_mismatch then rules.currency_haircut else 0 end as currency_haircut,
        haircuts.haircut is not null
        and (filed.is_trading_book or not haircuts.needs_trading_book)
        and not haircuts.is_for_financing_only
        and not filed.is_own_issue as is_eligible
    from filed
    cross join {{ ref('saccr_rules') }} as rules
    left join {{ ref('saccr_ratings') }} as ratings on filed.issuer_cqs = ratings.rating
    left join {{ ref('saccr_haircuts') }} as haircuts on {{ saccr.saccr_haircut_applies('filed') }}
    left join {{ ref('saccr_haircuts') }} as fallback
        on rules.regime = fallback.regime and fallback.collateral_type = 'other_listed_equity'
)

select
    collateral_id,
    stated_set_key,
    netting_set_id,
    counterparty_reference,
    margin_type,
    collateral_type,
    currency,
    is_posted,
    is_segregated,
    is_pooled,
    market_value,
    own_haircut,
    currency_haircut,
    -- Posted collateral is at risk whether or not it is eligible, and whether or not netting holds.
    case when is_eligible then table_haircut else fallback_haircut end as asset_haircut,
    case
        when is_posted and is_segregated and margin_type = 'independent' then 'segregated'
        when is_posted then 'counted'
        when not is_legally_enforceable then 'unenforceable'
        when not is_eligible then 'ineligible'
        else 'counted'
    end as treatment,
    -- For `saccr explain`.
    stated_value,
    issuer_cqs,
    maturity_date,
    residual_maturity_years,
    is_eligible
from assessed
