{{ config(materialized='ephemeral') }}

-- S, E, M and T of each leg to be made. A cap or floor has one option for each period, which expires
-- at the period's start and matures at its end (Art. 274(6); CRE52.43).
-- Periods roll on from the start, or back from the end where no start is given. One that has fixed is
-- no longer an option, and is left out; the last stays in any case, to carry the trade's value.

{% set stub = saccr.saccr_period_limits().shortest_stub_years %}

with anchored as (
    select
        product_key,
        made_ends,
        last_date,
        option_frequency_months as months,
        coalesce(starts, made_ends) as anchor_years,
        case when starts is null then last_date else start_date end as anchor_date,
        starts is null as rolls_back,
        -- One more than may be needed, as calendar months are uneven.
        ceil(12 * (made_ends - made_starts) / option_frequency_months) + 1 as most_periods
    from {{ ref('saccr_product_terms') }}
    where is_split
),

counted as (
    select *, {{ saccr.saccr_count_to('most_periods') }} as place from anchored
),

offsets as (
    select *, months * (place - case when rolls_back then most_periods else 0 end) as months_to_end from counted
),

bounded as (
    select
        offsets.*,
        {%- for name, months in [
            ('starts', 'offsets.months_to_end - offsets.months'), ('ends', 'offsets.months_to_end'),
        ] %}
        coalesce(
            (
                {{ saccr.saccr_days_between('rules.reporting_date', 'offsets.anchor_date') }}
                + {{ saccr.saccr_days_in_months('offsets.anchor_date', months) }}
            ) / rules.days_per_year,
            round(offsets.anchor_years + ({{ months }}) / 12, 12)
        ) as {{ name }}{{ ',' if not loop.last }}
        {%- endfor %}
    from offsets
    cross join {{ ref('saccr_rules') }} as rules
),

-- A stub of a few days is a date moved to a business day, and belongs to the period before it.
periods as (
    select *, ends >= made_ends - {{ stub }} as is_last
    from bounded
    where place = 1 or starts < made_ends - {{ stub }}
)

select
    product_key,
    row_number() over (partition by product_key order by place) as period,
    is_last,
    starts as leg_start,
    case when is_last then made_ends else ends end as leg_end,
    case when is_last then made_ends else ends end as leg_maturity,
    starts as leg_expiry,
    case when is_last then last_date else anchor_date end is not null as ends_on_date
from periods
where starts > 0 or is_last

union all

select
    product_key,
    0 as period,
    true as is_last,
    made_starts as leg_start,
    made_ends as leg_end,
    made_maturity as leg_maturity,
    coalesce(expiry, case when has_periods then made_ends end) as leg_expiry,
    last_date is not null as ends_on_date
from {{ ref('saccr_product_terms') }}
where is_remade and not is_split
