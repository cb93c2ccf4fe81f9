-- The group member that books each netting set, default fund and failed trade, and why the run's scope
-- leaves it out, if it does: another member books it, or it lies between two members in scope, and so
-- cancels on consolidation (Art. 6, 11, 18). A book that names no member has no rows here.

with members_of_trades as (
    select
        netting_set_id,
        min(legal_entity) as legal_entity
    from {{ ref('saccr_stated_trades') }}
    where legal_entity is not null
    group by netting_set_id
),

booked as (
    select
        'netting_sets' as table_name,
        sets.netting_set_id as row_key,
        sets.counterparty_reference,
        coalesce(sets.legal_entity, members_of_trades.legal_entity) as legal_entity,
        sets.source_line is null as is_made
    from {{ ref('saccr_named_sets') }} as sets
    left join members_of_trades on sets.netting_set_id = members_of_trades.netting_set_id
    {%- for table, (id, counterparty) in saccr.saccr_booked_tables().items() %}

    union all
    select '{{ table }}', {{ id }}, {{ counterparty }}, legal_entity, false
    from {{ ref('saccr_book_' ~ table) }}
    {%- endfor %}
),

faced_members as (
    select
        counterparty_reference,
        min(legal_entity) as legal_entity
    from {{ ref('saccr_book_counterparties') }}
    where legal_entity is not null
    group by counterparty_reference
),

judged as (
    select
        booked.*,
        faced_members.legal_entity as counterparty_legal_entity,
        case
            when not {{ saccr.saccr_is_in_scope('booked.legal_entity') }} then 'other_member'
            when booked.legal_entity is not null and {{ saccr.saccr_is_in_scope('faced_members.legal_entity') }}
                then 'between_members'
        end as own_reason
    from booked
    cross join {{ ref('saccr_rules') }} as rules
    left join faced_members on booked.counterparty_reference = faced_members.counterparty_reference
    where booked.row_key is not null and exists (select 1 from booked as named where named.legal_entity is not null)
)

select
    judged.table_name,
    judged.row_key,
    judged.counterparty_reference,
    judged.legal_entity,
    judged.counterparty_legal_entity,
    judged.is_made,
    -- A repeated id stays while any of its rows does, so that its error is seen.
    case when count(judged.own_reason) over by_id = count(*) over by_id then judged.own_reason end as reason,
    coalesce(totals.leg_count, 0) as trade_rows,
    coalesce(totals.mtm_value, 0) as mtm_value
from judged
left join {{ ref('saccr_control_totals') }} as totals
    on case when judged.table_name = 'netting_sets' then judged.row_key end = totals.netting_set_id
window by_id as (partition by judged.table_name, judged.row_key)
