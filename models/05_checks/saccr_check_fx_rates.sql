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
        inverse.rate as inverse_rate
    from {{ ref('saccr_book_fx_rates') }} as rates
    left join pairs as same on rates.currency_from = same.currency_from and rates.currency_to = same.currency_to
    left join pairs as inverse
        on rates.currency_from = inverse.currency_to and rates.currency_to = inverse.currency_from
)

{{ saccr.saccr_row_findings('fx_rates', 'rate_rows', saccr.saccr_declared_checks('fx_rates') + [
    ('CCR114', 'currency_from', 'quote_count > 1', 'one row for each pair and direction'),
    ('CCR117', 'rate', 'not ' ~ saccr.saccr_rates_agree('rate * inverse_rate'),
        'the inverse of the rate for the other direction, to within 0.1%'),
]) }}
