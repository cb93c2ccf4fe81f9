{{ config(enabled=saccr.saccr_wants_reports(), materialized='ephemeral') }}

-- The sheets of the edition that the regime uses on the reporting date (Art. 430, 439).
-- A regime that has not yet started takes its first edition.

with editions as (
    select
        editions.*,
        row_number() over (
            order by
                case when editions.valid_from <= rules.reporting_date then editions.valid_from end desc nulls last,
                editions.valid_from asc
        ) = 1 as is_in_force
    from {{ ref('saccr_return_editions') }} as editions
    inner join {{ ref('saccr_rules') }} as rules on editions.regime = rules.regime
)

select
    sheets.*,
    editions.edition,
    case when sheets.template like 'CCR%' then editions.pillar3_version else editions.corep_version end
        as layout_version
from {{ ref('saccr_return_sheets') }} as sheets
cross join editions
where
    editions.is_in_force
    and (sheets.editions is null or {{ saccr.saccr_is_listed('editions.edition', 'sheets.editions') }})
