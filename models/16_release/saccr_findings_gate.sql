{{ config(materialized='ephemeral') }}

-- Fails the publishing step if saccr_fail_on refuses a warning of the calculation. It is too late for
-- quarantine, which settles what is calculated.

with refused as (
    select *
    from {{ ref('saccr_run_findings') }}
    where is_from_calculation and severity = 'ERROR'
),

tally as (
    select count(*) as error_count from refused
),

listing as (
    {{ saccr.saccr_error_lines('refused') }}
)

{% set message -%}
    'saccr_fail_on refuses ' || {{ saccr.saccr_count_of('tally.error_count', 'finding') }}
    || ' of the calculation, so nothing was published.' || chr(10) || listing.lines
{%- endset %}

select case when tally.error_count > 0 then {{ saccr.saccr_raise(message) }} else 0 end as error_count
from tally
cross join listing
