-- Fails, and lists the first errors, unless the run may go on. Nothing is calculated before it.

{% set errors_shown = 20 %}

with errors as (
    select
        errors.code || ' ' || errors.message as line,
        codes.always_stops
    from {{ ref('saccr_input_errors') }} as errors
    inner join {{ ref('saccr_findings') }} as codes on errors.code = codes.code
),

tally as (
    select
        count(*) as error_count,
        coalesce(bool_or(codes.always_stops), false) as always_stops
    from {{ ref('saccr_input_errors') }} as errors
    inner join {{ ref('saccr_findings') }} as codes on errors.code = codes.code
),

listing as (
    select {{ saccr.saccr_sorted_lines('line') }} as lines
    from (
        select line from errors
        order by always_stops desc, line asc
        limit {{ errors_shown }}
    ) as first_errors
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
