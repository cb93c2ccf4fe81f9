{{ config(enabled=saccr.saccr_wants_reports(), materialized='ephemeral') }}

-- Each return that is due under the regime, but that this run has to leave out (Art. 430).

with filled as (
    select distinct template from {{ ref('saccr_return_cells') }}
),

gaps as (
    select
        count(*) as gap_count,
        min_by(counterparty_reference, place) as largest,
        min_by(lacks, place) as lacks
    from {{ ref('saccr_largest_counterparties') }}
    where lacks is not null
)

select
    'CCR090' as code,
    'settings' as table_name,
    cast(null as string) as row_key,
    sheets.needs as field_name,
    'a value' as expected_value,
    cast(null as string) as actual_value,
    cast(null as string) as netting_set_id,
    cast(null as string) as counterparty_reference,
    sheets.template || ' was left out of the returns, as it needs this setting.' as detail
from {{ ref('saccr_sheets_in_force') }} as sheets
left join filled on sheets.template = filled.template
where sheets.needs is not null and filled.template is null

union all

select
    'CCR090', 'counterparties', largest, null, lacks, null, null, largest as counterparty_reference,
    'C 34.06 was left out of the returns, as it cannot identify '
    || {{ saccr.saccr_count_of('gap_count', 'name') }} || ' among the largest. This one needs ' || lacks || '.'
from gaps
where gap_count > 0
