{{ config(materialized='ephemeral') }}

-- Each FX rate, and the two directions of a pair against each other (Art. 279b(3)).

with pairs as (
    select
        currency_from,
        currency_to,
        count(*) as quote_count,
        max(rate) as rate
    from {{ ref('saccr_book_fx_rates') }}
    group by currency_from, currency_to
),

rate_rows as (
    select
        rates.*,
        same.quote_count,
        inverse.rate as inverse_rate,
        crossed.currency as crossed_currency,
        crossed.crossed_through,
        crossed.rate as crossed_rate
    from {{ ref('saccr_book_fx_rates') }} as rates
    left join pairs as same on rates.currency_from = same.currency_from and rates.currency_to = same.currency_to
    left join pairs as inverse
        on rates.currency_from = inverse.currency_to and rates.currency_to = inverse.currency_from
    left join {{ ref('saccr_rates') }} as crossed
        on
            (rates.currency_from = crossed.currency and rates.currency_to = crossed.crossed_through)
            or (
                rates.currency_to = crossed.currency and rates.currency_from = crossed.crossed_through
                and inverse.rate is null
            )
)

{% call saccr.saccr_row_findings('fx_rates', 'rate_rows') %}
    {{ saccr.saccr_declared_checks('fx_rates') }}
    case when crossed_currency is not null
        then 'CCR025 rate: ' || crossed_currency || ' has no rate against the reporting currency, so it was crossed '
        || 'through ' || crossed_through || ' at ' || {{ saccr.saccr_as_text('round(crossed_rate, 10)') }}
        || '. Expected a rate of its own.' end,
    case when quote_count > 1
        then 'CCR114 currency_from: This pair is quoted more than once. '
        || 'Expected one row for each pair and direction.' end,
    case when not {{ saccr.saccr_rates_agree('rate * inverse_rate') }}
        then 'CCR117 rate: {found} does not match the quote for the other direction. '
        || 'Expected the inverse of that rate, to within 0.1%.' end,
    case when (currency_from = 'GBX' and currency_to = 'GBP' and rate <> 0.01)
        or (currency_from = 'GBP' and currency_to = 'GBX' and rate <> 100)
        then 'CCR117 rate: GBX is pence, which {found} does not fit. Expected 100 pence to the pound.' end,
{% endcall %}
