-- Each netting set with what its trades add up to: the market value (Art. 272(12)), and the counts
-- and maturities that later rules ask for (Art. 120(2), 162(2)(b), 285(3)(a)).

-- A trade of several legs counts once, at its largest leg and its longest life.
with whole_trades as (
    select netting_set_key, 1 as leg_count, mtm_value, notional, maturity_years, is_exchange_traded
    from {{ ref('saccr_trade_measures') }}
    where not is_leg

    union all

    select netting_set_key, count(*), sum(mtm_value), max(notional), max(maturity_years), bool_and(is_exchange_traded)
    from {{ ref('saccr_special_trades') }}
    where is_leg
    group by netting_set_key, trade_id
),

totals as (
    select
        netting_set_key,
        count(*) as trade_count,
        cast(sum(leg_count) as bigint) as leg_count,
        sum(mtm_value) as v_net,
        max(maturity_years) as longest_maturity,
        sum(notional) as gross_notional,
        sum(notional * maturity_years) as notional_years,
        bool_and(is_exchange_traded) as is_exchange_traded
    from whole_trades
    group by netting_set_key
),

own_terms as (
    select
        netting_set_key,
        bool_or(is_outside_margin) as has_trades_outside_margin,
        count(own_agreement_id) as legs_under_own_agreement
    from {{ ref('saccr_special_trades') }}
    where is_outside_margin or own_agreement_id is not null
    group by netting_set_key
),

-- A trade runs from the first start of any leg to the last maturity.
spans as (
    select netting_set_key, max(original_maturity_years - maturity_years) + max(maturity_years) as years
    from {{ ref('saccr_special_trades') }}
    where original_maturity_years is not null
    group by netting_set_key, trade_id
),

longest_spans as (
    select netting_set_key, round(max(years), 12) as longest_original_maturity from spans group by netting_set_key
)

select
    sets.*,
    coalesce(totals.leg_count, 0) as leg_count,
    coalesce(totals.trade_count, 0) as trade_count,
    coalesce(totals.v_net, 0) as v_net,
    coalesce(totals.gross_notional, 0) as gross_notional,
    totals.longest_maturity,
    longest_spans.longest_original_maturity,
    totals.notional_years / nullif(totals.gross_notional, 0) as average_maturity,
    coalesce(totals.is_exchange_traded, false) as is_exchange_traded,
    coalesce(
        own_terms.has_trades_outside_margin
        or (sets.margin_agreement_id is null and own_terms.legs_under_own_agreement < totals.leg_count),
        false
    ) as has_unmargined_trades
from {{ ref('saccr_gated_sets') }} as sets
left join totals on sets.netting_set_key = totals.netting_set_key
left join own_terms on sets.netting_set_key = own_terms.netting_set_key
left join longest_spans on sets.netting_set_key = longest_spans.netting_set_key
