{{ config(enabled=saccr.saccr_wants_reports(), materialized='ephemeral') }}

-- CCR3: standardised exposures by class and by risk weight before any supporting factor
-- (Art. 439(l), 444(e)).

with placed as (
    select
        scopes.scope,
        case when views.is_total_row then 'total' else sets.exposure_class end as row_member,
        case when views.is_total_column then 'total' else coalesce(weights.member, 'other') end as column_member,
        sets.ead
    from {{ ref('saccr_return_sets') }} as sets
    {{ saccr.saccr_join_scopes('sets') }}
    left join {{ ref('saccr_return_columns') }} as weights on sets.risk_weight = weights.risk_weight
    cross join (
        values (false, false), (false, true), (true, false), (true, true)
    ) as views (is_total_row, is_total_column)
    where sets.is_standardised
)

select
    scope,
    row_member,
    column_member,
    sum(ead) as value,
    cast(null as string) as text_value
from placed
group by scope, row_member, column_member
