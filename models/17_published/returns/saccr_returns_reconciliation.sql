{{ config(enabled=saccr.saccr_wants_reports()) }}

select
    line_number,
    line,
    reported_in,
    ead,
    rwa
from {{ saccr.saccr_published('saccr_return_ties') }}
