{{ config(enabled=saccr.saccr_wants_reports()) }}

-- The returns add up to the run's totals.

with reported as (
    select sum(ead) as ead, sum(rwa) as rwa from {{ ref('saccr_return_ties') }}
)

select
    reported.ead as reported_ead,
    totals.ead,
    reported.rwa as reported_rwa,
    totals.rwa
from reported
cross join {{ ref('saccr_total_capital') }} as totals
where {{ saccr.saccr_differs('reported.ead', 'totals.ead') }} or {{ saccr.saccr_differs('reported.rwa', 'totals.rwa') }}
