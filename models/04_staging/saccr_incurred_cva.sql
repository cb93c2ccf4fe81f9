{{ config(materialized='ephemeral') }}

-- The incurred CVA of each counterparty that belongs to the derivatives in scope (Art. 273(6)).
-- Amounts on netting sets follow their sets. One amount for the counterparty cannot be shared between
-- members, so none of it counts where another member books some of its derivatives.

with sets as (
    select
        sets.counterparty_reference,
        sets.incurred_cva,
        sets.has_derivatives,
        bookings.reason
    from {{ ref('saccr_stated_sets') }} as sets
    left join {{ ref('saccr_bookings') }} as bookings
        on bookings.table_name = 'netting_sets' and sets.netting_set_id = bookings.row_key
    where sets.incurred_cva is not null or bookings.row_key is not null
)

select
    counterparty_reference,
    sum(case when reason is null then incurred_cva else 0 * incurred_cva end) as incurred_cva_of_sets,
    coalesce(
        bool_or(has_derivatives and reason = 'other_member') and bool_or(has_derivatives and reason is null), false
    )
        as is_partly_in_scope
from sets
group by counterparty_reference
