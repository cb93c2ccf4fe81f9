-- What one unit of each currency is worth in the reporting currency (Art. 279b(3)).
-- A currency with no quote against it is crossed through one that has: the most quoted, then by name.
-- A currency whose quotes are faulty has no row, so every amount in it is reported as an error.

with usable as (
    select
        currency_from,
        currency_to,
        case when rate between 1e-12 and 1e12 then rate end as rate
    from {{ ref('saccr_book_fx_rates') }}
    where currency_from <> currency_to
),

quotes as (
    select currency_from as currency, currency_to as quoted_in, rate, true as is_direct from usable
    union all
    select currency_to, currency_from, 1 / rate, false from usable
),

pairs as (
    select
        currency,
        quoted_in,
        case
            when
                count(rate) = count(*)
                and count(distinct is_direct) = count(*)
                and {{ saccr.saccr_rates_agree('max(rate) / min(rate)') }}
                then coalesce(max(case when is_direct then rate end), max(rate))
        end as rate,
        count(*) over (partition by currency) as pair_count
    from quotes
    group by currency, quoted_in
),

quoted as (
    select pairs.*
    from pairs
    inner join {{ ref('saccr_rules') }} as rules on pairs.quoted_in = rules.reporting_currency
),

crossed as (
    select
        pairs.currency,
        pairs.rate * quoted.rate as rate,
        quoted.currency as crossed_through,
        row_number() over (partition by pairs.currency order by quoted.pair_count desc, quoted.currency asc) as place
    from pairs
    inner join quoted on pairs.quoted_in = quoted.currency
    where
        pairs.currency <> quoted.quoted_in
        and not exists (select 1 from quoted as own where own.currency = pairs.currency)
)

select currency, rate, cast(null as string) as crossed_through from quoted where rate is not null

union all

select currency, rate, crossed_through from crossed where place = 1 and rate is not null

union all

select reporting_currency, cast(1 as double), null from {{ ref('saccr_rules') }}
