-- Fails, and lists the errors by cause, unless the run may go on. Nothing is calculated before it.

with tally as (
    select
        count(*) as error_count,
        coalesce(bool_or(always_stops), false) as always_stops
    from {{ ref('saccr_input_findings') }}
    where severity = 'ERROR'
),

listing as (
    {{ saccr.saccr_error_lines(ref('saccr_input_errors')) }}
)

{% set message -%}
    'The input has ' || cast(tally.error_count as string) || ' error(s), so nothing was calculated. '
    || 'saccr_input_errors lists them all.' || chr(10) || listing.lines
{%- endset %}

select
    case
        when tally.always_stops or (tally.error_count > 0 and rules.on_error = 'stop')
            then {{ saccr.saccr_raise(message) }}
        else tally.error_count
    end as error_count
from tally
cross join listing
cross join {{ ref('saccr_rules') }} as rules
