{{ config(materialized='ephemeral') }}

-- The findings, less those on business that the scope leaves out: one member's slip does not stop
-- another's run. Collateral and agreements follow their sets (Art. 6, 11).

with left_out as (
    select distinct table_name, row_key from {{ ref('saccr_bookings') }} where reason is not null
),

agreements as (
    select
        links.margin_agreement_id,
        count(left_out.row_key) = count(*) as is_left_out
    from {{ ref('saccr_agreement_links') }} as links
    left join left_out on left_out.table_name = 'netting_sets' and links.netting_set_id = left_out.row_key
    group by links.margin_agreement_id
)

select found.*
from {{ ref('saccr_named_causes') }} as found
left join left_out as own_row on found.table_name = own_row.table_name and found.row_key = own_row.row_key
left join left_out as own_set on own_set.table_name = 'netting_sets' and found.netting_set_id = own_set.row_key
left join agreements on found.margin_agreement_id = agreements.margin_agreement_id
where
    found.is_file_fault
    or found.code = 'CCR122'
    or not agreements.is_left_out
    or not coalesce(
        own_row.row_key is not null or own_set.row_key is not null
        or (found.netting_set_id is null and agreements.is_left_out),
        false
    )
