-- The run's scope against the book's group members, and each booking against the others (Art. 6, 11).
-- Unlike other findings, CCR122 stands in every scope: it puts in doubt what the scope holds.

with bookings as (
    select * from {{ ref('saccr_bookings') }}
),

booking_members as (
    select distinct legal_entity from bookings where legal_entity is not null
),

facing_themselves as (
    select counterparty_reference, min(row_key) as own_business
    from bookings
    where legal_entity = counterparty_legal_entity
    group by counterparty_reference
),

counterparty_rows as (
    select
        parties.counterparty_reference,
        parties.source_line,
        parties.legal_entity,
        facing_themselves.own_business,
        (select count(*) from booking_members) > 0 as has_bookings,
        {{ saccr.saccr_is_unknown('parties.legal_entity', 'booking_members', 'legal_entity') }} as books_nothing
    from {{ ref('saccr_book_counterparties') }} as parties
    left join facing_themselves on parties.counterparty_reference = facing_themselves.counterparty_reference
    where parties.legal_entity is not null
),

members as (
    select legal_entity from booking_members
    union
    select legal_entity from counterparty_rows where has_bookings
),

listing as (
    select replace({{ saccr.saccr_sorted_lines('legal_entity') }}, chr(10), ', ') as names from members
),

named as (
    select {{ saccr.saccr_split_to_rows('legal_entities') }} as legal_entity
    from {{ ref('saccr_rules') }}
    where legal_entities <> 'all'
),

-- Such a name would drop out of the scope unseen.
misspelt as (
    select members.legal_entity, min(named.legal_entity) as named_member
    from members
    inner join named
        on {{ saccr.saccr_matched_name('members.legal_entity') }} = {{ saccr.saccr_matched_name('named.legal_entity') }}
    group by members.legal_entity
    having not bool_or(members.legal_entity = named.legal_entity)
),

set_members as (
    select row_key as netting_set_id, min(legal_entity) as set_member, bool_and(is_made) as is_made
    from bookings
    where table_name = 'netting_sets'
    group by row_key
),

trade_rows as (
    select trades.trade_id, trades.netting_set_id, trades.source_line, trades.legal_entity, set_members.set_member
    from {{ ref('saccr_stated_trades') }} as trades
    inner join set_members on trades.netting_set_id = set_members.netting_set_id
    where trades.legal_entity is not null and trades.legal_entity <> set_members.set_member
),

agreement_rows as (
    select
        links.margin_agreement_id,
        null as source_line,
        min(set_members.set_member) as first_member,
        max(set_members.set_member) as last_member
    from {{ ref('saccr_agreement_links') }} as links
    inner join set_members on links.netting_set_id = set_members.netting_set_id
    group by links.margin_agreement_id
),

lone_trades as (
    select made_netting_set_id, min(trade_id) as trade_id
    from {{ ref('saccr_product_terms') }}
    where is_alone
    group by made_netting_set_id
)

select
    'CCR122' as code,
    case when bookings.is_made then 'trades' else bookings.table_name end as table_name,
    coalesce(lone_trades.trade_id, bookings.row_key) as row_key,
    'legal_entity' as field_name,
    'the group member that books it' as expected_value,
    bookings.legal_entity as actual_value,
    case when bookings.table_name = 'netting_sets' then bookings.row_key end as netting_set_id,
    bookings.counterparty_reference,
    cast(null as string) as margin_agreement_id,
    case
        when bookings.legal_entity is null
            then 'This is blank, while other rows name the group member that books them. Name the member here too.'
        when misspelt.named_member is not null
            then '"' || bookings.legal_entity || '" differs only in case or spacing from "' || misspelt.named_member
            || '", which is in scope. Give a member one spelling.'
        else 'A scope could not name this member. Give it a name that is not "all" and has no comma.'
    end as detail
from bookings
left join lone_trades on case when bookings.is_made then bookings.row_key end = lone_trades.made_netting_set_id
left join misspelt on bookings.legal_entity = misspelt.legal_entity
where
    bookings.legal_entity is null or lower(bookings.legal_entity) = 'all' or bookings.legal_entity like '%,%'
    or misspelt.named_member is not null

union all

select
    'CCR106', 'settings', null, 'saccr_legal_entities',
    coalesce('all, or any of ' || listing.names, 'all, as no row of the book names a legal_entity that books it'),
    named.legal_entity, null, null, null, null
from named
cross join listing
where
    {{ saccr.saccr_is_unknown('named.legal_entity', 'members', 'legal_entity') }}
    -- The member may be in a file that could not be read, which stops the run with the better message.
    and not exists (
        select 1 from {{ ref('saccr_book_faults') }} as faults
        inner join {{ ref('saccr_findings') }} as codes on faults.code = codes.code
        where codes.always_stops and codes.code <> 'CCR100'
    )

union all

{% call saccr.saccr_row_findings('trades', 'trade_rows', netting_set='netting_set_id') %}
    case when legal_entity <> set_member
        then 'CCR122 legal_entity: {found} books this trade, but its netting set is with ' || set_member || '. '
        || 'Expected one member for a set and all its trades.' end,
{% endcall %}

union all

{% call saccr.saccr_row_findings('margin_agreements', 'agreement_rows', agreement='margin_agreement_id') %}
    case when first_member <> last_member
        then 'CCR122 margin_agreement_id: Sets of ' || first_member || ' and of ' || last_member || ' name {found}. '
        || 'Expected an agreement that the sets of one member name.' end,
{% endcall %}

union all

{% call saccr.saccr_row_findings('counterparties', 'counterparty_rows', counterparty='counterparty_reference') %}
    case when not has_bookings
        then 'CCR022 legal_entity: Expected a group member here only where the netting sets name theirs.' end,
    case when has_bookings and books_nothing
        then 'CCR023 legal_entity: {found} books nothing, but was taken as a group member, so business with it is left '
        || 'out whenever it is in scope. Expected a member that books business, or a blank.' end,
    case when own_business is not null
        then 'CCR023 legal_entity: {found} also books business with this counterparty, such as ' || own_business
        || '. That is business with itself, which every scope leaves out. '
        || 'Expected the member that this counterparty is, or a blank for anyone outside the group.' end,
{% endcall %}
