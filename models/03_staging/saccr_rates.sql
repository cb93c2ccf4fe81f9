-- What one unit of each currency is worth in the reporting currency (Art. 279b(3)).
-- A currency whose quotes are faulty has no row, so every amount in it is reported as an error.

with quotes as (
    select
        fx.currency_to = rules.reporting_currency as is_direct,
        case
            when fx.currency_to = rules.reporting_currency then fx.currency_from
            else fx.currency_to
        end as currency,
        case
            when fx.rate not between 1e-12 and 1e12 then null
            when fx.currency_to = rules.reporting_currency then fx.rate
            else 1 / fx.rate
        end as rate
    from {{ ref('saccr_book_fx_rates') }} as fx
    cross join {{ ref('saccr_rules') }} as rules
    where
        rules.reporting_currency in (fx.currency_from, fx.currency_to)
        and fx.currency_from <> fx.currency_to
)

select
    currency,
    coalesce(max(case when is_direct then rate end), max(rate)) as rate
from quotes
group by currency
having
    count(rate) = count(*)
    and count(distinct is_direct) = count(*)
    and {{ saccr.saccr_rates_agree('max(rate) / min(rate)') }}

union all

select
    reporting_currency as currency,
    cast(1 as double) as rate
from {{ ref('saccr_rules') }}
