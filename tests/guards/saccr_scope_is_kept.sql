-- The other guards excuse what the scope leaves out. This one sets that against the book itself: a row
-- is left out if, and only if, its member is outside the scope or its counterparty is a member inside it.

with booked as (
    select 'netting_sets' as table_name, netting_set_id as row_key, counterparty_reference, legal_entity
    from {{ ref('saccr_book_netting_sets') }}
    where legal_entity is not null

    union all
    select distinct 'netting_sets', sets.netting_set_id, sets.counterparty_reference, trades.legal_entity
    from {{ ref('saccr_stated_trades') }} as trades
    inner join {{ ref('saccr_named_sets') }} as sets on trades.netting_set_id = sets.netting_set_id
    where trades.legal_entity is not null and sets.legal_entity is null
    {%- for table, (id, counterparty) in saccr.saccr_booked_tables().items() %}

    union all
    select '{{ table }}', {{ id }}, {{ counterparty }}, legal_entity
    from {{ ref('saccr_book_' ~ table) }}
    where legal_entity is not null
    {%- endfor %}
),

-- An id whose rows disagree has an error of its own.
expected as (
    select
        booked.table_name,
        booked.row_key,
        bool_and(booked.is_outside) as must_be_out,
        bool_or(booked.is_outside) as may_be_out
    from (
        select
            booked.table_name,
            booked.row_key,
            not {{ saccr.saccr_is_in_scope('booked.legal_entity') }}
            or coalesce({{ saccr.saccr_is_in_scope('parties.legal_entity') }}, false) as is_outside
        from booked
        cross join {{ ref('saccr_rules') }} as rules
        left join {{ ref('saccr_book_counterparties') }} as parties
            on booked.counterparty_reference = parties.counterparty_reference
        where booked.row_key is not null
    ) as booked
    group by booked.table_name, booked.row_key
),

left_out as (
    select distinct table_name, row_key from {{ ref('saccr_bookings') }} where reason is not null
)

select
    coalesce(expected.table_name, left_out.table_name) as table_name,
    coalesce(expected.row_key, left_out.row_key) as row_key,
    left_out.row_key is not null as is_left_out
from expected
full outer join left_out on expected.table_name = left_out.table_name and expected.row_key = left_out.row_key
left join {{ ref('saccr_quarantine') }} as quarantine
    on expected.table_name = quarantine.table_name and expected.row_key = quarantine.row_key
where
    case
        when left_out.row_key is null then expected.must_be_out and quarantine.row_key is null
        else not coalesce(expected.may_be_out, false)
    end
