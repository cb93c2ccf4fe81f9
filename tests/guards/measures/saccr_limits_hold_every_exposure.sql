{{ config(enabled=saccr.saccr_wants('large_exposures')) }}

-- Every group has a verdict, and the groups add up to the exposures of the run.

with amounts as (
    select exposure as grouped, 0 as calculated from {{ ref('saccr_limit_groups') }}
    union all
    select 0, exposure_value from {{ ref('saccr_weighted_sets') }}
    union all
    select 0, drawn_amount from {{ ref('saccr_other_exposures') }}
)

select
    'group' as subject,
    group_id as id
from {{ ref('saccr_limit_groups') }}
where not {{ saccr.saccr_is_sound(['share_of_tier1', 'limit_amount']) }} or is_large is null or is_breach is null

union all
select 'sum of exposures', cast(sum(grouped) as string)
from amounts
having {{ saccr.saccr_differs('coalesce(sum(grouped), 0)', 'coalesce(sum(calculated), 0)') }}
