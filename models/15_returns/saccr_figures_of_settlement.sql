{{ config(enabled=saccr.saccr_wants_reports(), materialized='ephemeral') }}

-- C 11.00: delivery versus payment that is overdue (Art. 378). A band is named by its first day.

with placed as (
    select
        case when failed.is_trading_book then 'trading ' else 'non_trading ' end
        || case when views.is_total then 'total' else cast(bands.first_day as string) end as row_member,
        failed.agreed_settlement_price * coalesce(rates.rate, 1) as settlement_price,
        exposures.drawn_amount as price_difference,
        exposures.drawn_amount * bands.factor as capital,
        exposures.rwa
    from {{ ref('saccr_book_failed_trades') }} as failed
    inner join {{ ref('saccr_other_exposures') }} as exposures
        on 'settlement__' || failed.failed_trade_id = exposures.exposure_reference
    cross join {{ ref('saccr_rules') }} as rules
    inner join {{ ref('saccr_settlement_factors') }} as bands
        on
            rules.regime = bands.regime
            and failed.working_days_past_due >= bands.first_day
            and coalesce(failed.working_days_past_due <= bands.last_day, true)
    left join {{ ref('saccr_rates') }} as rates on failed.currency = rates.currency
    cross join (values (false), (true)) as views (is_total)
    where failed.settlement_type = 'dvp'
),

summed as (
    select
        'all' as scope,
        row_member,
        sum(settlement_price) as settlement_price,
        sum(price_difference) as price_difference,
        sum(capital) as capital,
        sum(rwa) as rwa
    from placed
    group by row_member
)

{{ saccr.saccr_as_figures('summed', ['settlement_price', 'price_difference', 'capital', 'rwa']) }}
