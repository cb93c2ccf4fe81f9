{{ config(enabled=saccr.saccr_wants_reports()) }}

-- depends_on: {{ ref('saccr_totals') }}

select
    line_number,
    line,
    reported_in,
    ead,
    rwa
from {{ ref('saccr_return_ties') }}
