-- The rows of trades that are in a bank's terms, or have a schedule, with what their product implies:
-- the risk category (Art. 277), the direction (Art. 279a(2)), and S, E and M (Art. 279b(1)(a), 279c(1)(a)).
-- Each made_ column stands beside the one that the bank gave. What cannot be made is null, for the checks.

{% set limit = saccr.saccr_period_limits() %}

with chosen as (
    select * from {{ ref('saccr_book_trades') }}
    where {{ saccr.saccr_is_in_bank_terms() }}

    union all

    select * from {{ ref('saccr_book_trades') }}
    where
        not {{ saccr.saccr_is_in_bank_terms() }}
        and trade_id in (select schedules.trade_id from {{ ref('saccr_book_notional_schedules') }} as schedules)
),

looked_up as (
    select
        trades.*,
        {{ saccr.saccr_years('start') }} as starts,
        {{ saccr.saccr_years('end') }} as ends,
        {{ saccr.saccr_years('maturity') }} as maturity,
        {{ saccr.saccr_years('option_expiry') }} as expiry,
        products.product as known_product,
        products.option_type as product_option_type,
        products.long_sides,
        products.short_sides,
        coalesce(products.is_on_price, false) as is_on_price,
        coalesce(
            products.takes_frequency, trades.option_type is not null and trades.asset_class = 'interest_rate', false
        )
        and trades.option_frequency_months is not null as has_periods,
        coalesce(products.asset_class, trades.asset_class) as made_asset_class,
        trades.is_volatility or coalesce(products.is_volatility, false) as made_is_volatility,
        coalesce(products.start_from, 'start or today') as start_from,
        coalesce(products.end_from, 'end or maturity') as end_from,
        coalesce(
            case when trades.is_cash_settled then products.cash_maturity_from end, products.maturity_from, 'maturity'
        ) as maturity_from,
        trades.trade_id in (select schedules.trade_id from {{ ref('saccr_book_notional_schedules') }} as schedules)
            as may_have_schedule
    from chosen as trades
    cross join {{ ref('saccr_rules') }} as rules
    left join {{ ref('saccr_products') }} as products on translate(lower(trades.product), ' -', '__') = products.product
),

with_terms as (
    select
        *,
        {{ saccr.saccr_chosen_term('start_from') }} as start_term,
        {{ saccr.saccr_chosen_term('end_from') }} as end_term,
        {{ saccr.saccr_chosen_term('maturity_from') }} as maturity_term,
        netting_set_id is null and counterparty_reference is not null as is_alone,
        case
            when {{ saccr.saccr_is_listed('side', 'long_sides') }} then true
            when {{ saccr.saccr_is_listed('side', 'short_sides') }} then false
        end as is_side_long
    from looked_up
),

made as (
    select
        *,
        {{ saccr.saccr_term_years('start_term') }} as made_starts,
        {{ saccr.saccr_term_years('end_term') }} as made_ends,
        {{ saccr.saccr_term_years('maturity_term') }} as made_maturity,
        {{ saccr.saccr_term_date('end_term') }} as last_date,
        coalesce(netting_set_id, counterparty_reference || '__trade__' || trade_id) as made_netting_set_id,
        -- A trade that stands alone has no netting to lose.
        is_alone or is_legally_enforceable as made_is_legally_enforceable,
        coalesce(is_side_long, is_long) as made_is_long,
        case
            when product_option_type in ('call', 'put') then product_option_type
            when known_product is not null and product_option_type is null then null
            when known_product is not null and made_asset_class = 'interest_rate' and not is_on_price
                then case option_type when 'payer' then 'call' when 'receiver' then 'put' else option_type end
            else option_type
        end as made_option_type,
        -- The pair of an FX digital has both legs, which its profile must show. saccr_made_legs sizes them.
        coalesce(notional_leg2, case when digital_payoff is not null and made_asset_class = 'fx' then 1 end)
            as made_notional_leg2
    from with_terms
)

select
    {{ saccr.saccr_row_key() }} as product_key,
    made.*,
    -- The simpler methods split nothing (Art. 281(2)(a)).
    coalesce(
        made.has_periods and rules.method = 'sa_ccr'
        and made.option_frequency_months between 1 and {{ limit.longest_period_months }}
        and made.made_starts between -{{ limit.longest_span_years }} and made.made_ends
        and made.made_ends <= {{ limit.longest_span_years }},
        false
    ) as is_split,
    coalesce(made.may_have_schedule, false) or made.is_on_price or {{ saccr.saccr_has_terms_to_work_out() }}
    or coalesce(made.made_starts, 0) <> coalesce(made.starts, 0)
    or made.end_from not in ('end', 'end or maturity')
    or made.maturity_term <> 'maturity' as is_remade
from made
cross join {{ ref('saccr_rules') }} as rules
