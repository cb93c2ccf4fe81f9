{{ config(enabled=saccr.saccr_wants_reports(), materialized='ephemeral') }}

-- C 34.04 (Art. 282(4)). Market values do not net. A trade of several legs is counted and valued whole,
-- in the category of its largest leg; each leg's PFE stays in its own category.

with entries as (
    select
        positions.asset_class,
        positions.is_electricity,
        positions.trade_count,
        positions.notional,
        positions.trade_gains as positive_value,
        positions.trade_losses as negative_value,
        0 as pfe
    from {{ ref('saccr_return_positions') }} as positions
    inner join {{ ref('saccr_rules') }} as rules on rules.method = 'oem'

    union all

    select
        positions.asset_class,
        drivers.subclass = 'electricity',
        0, 0, 0, 0,
        positions.original_exposure_factor
        * case when sets.is_margined_run then positions.margined else positions.unmargined end
    from {{ ref('saccr_risk_positions') }} as positions
    inner join {{ ref('saccr_risk_drivers') }} as drivers on positions.profile_key = drivers.profile_key
    inner join {{ ref('saccr_exposure_values') }} as sets on positions.netting_set_key = sets.netting_set_key
    where positions.method = 'oem'
),

placed as (
    select
        entries.*,
        case
            when views.view_name = 'total' then 'total'
            when views.view_name = 'category' then entries.asset_class
            when entries.is_electricity then 'electricity'
        end as row_member
    from entries
    cross join (values ('total'), ('category'), ('electricity')) as views (view_name)
),

summed as (
    select
        'oem' as scope,
        row_member,
        sum(trade_count) as trade_count,
        sum(notional) as notional,
        sum(positive_value) as positive_value,
        sum(negative_value) as negative_value,
        sum(pfe) as pfe
    from placed
    where row_member is not null
    group by row_member
)

{{ saccr.saccr_as_figures('summed', ['trade_count', 'notional', 'positive_value', 'negative_value', 'pfe']) }}
