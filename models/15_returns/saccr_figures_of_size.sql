{{ config(enabled=saccr.saccr_wants_reports() and saccr.saccr_wants('size_test'), materialized='ephemeral') }}

-- C 34.01 (Art. 273a(3)). A run fills the columns of its own month of the calendar quarter.
-- Internal hedges count at their absolute values, and are added to the size for the gross row.

with business as (
    select
        test.*,
        case when measures.size_adds_up_each_side = 1 then abs(test.long_value) else test.long_by_trade end
            as long_size,
        case when measures.size_adds_up_each_side = 1 then abs(test.short_value) else test.short_by_trade end
            as short_size
    from {{ ref('saccr_business_size') }} as test
    cross join {{ ref('saccr_measure_rules') }} as measures
),

sides as (
    select 'long' as side, long_size as size, long_hedges as hedges from business
    union all
    select 'short', short_size, short_hedges from business
    union all
    select 'total', size, long_hedges + short_hedges from business
),

entries as (
    select 'size' as row_member, side, size as value from sides
    union all
    select 'derivatives', side, size + hedges from sides
    union all
    select 'hedges', side, -hedges from sides
    union all
    select 'assets', 'total', total_assets from business
    union all
    select 'share', 'total', share_of_assets from business
)

select
    'sized' as scope,
    entries.row_member,
    entries.side || ' ' || cast((month(rules.reporting_date) - 1) % 3 + 1 as string) as column_member,
    entries.value,
    cast(null as string) as text_value
from entries
cross join {{ ref('saccr_rules') }} as rules
