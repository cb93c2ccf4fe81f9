{{ config(enabled=saccr.saccr_wants_reports()) }}

-- The cells that add up to the run's EAD and RWA (Art. 92), and the one charge that no cell holds.

with cells as (
    select * from {{ ref('saccr_return_cells') }}
)

select
    1 as line_number,
    'Netting sets' as line,
    'C 34.02, sheet 0001, row 0110' as reported_in,
    sum(case when column_code = '0170' then value end) as ead,
    sum(case when column_code = '0200' then value end) as rwa
from cells
where template = 'C 34.02' and sheet = '0001' and row_code = '0110'

union all

select
    2,
    'Default fund contributions',
    'C 34.10, rows 0090, 0190 and 0200',
    sum(case when column_code = '0010' then value end),
    sum(case when column_code = '0020' then value end)
from cells
where template = 'C 34.10' and row_code in ('0090', '0190', '0200')

union all

select
    3,
    'Overdue delivery versus payment',
    'C 11.00, rows 0010 and 0070',
    sum(case when column_code = '0020' then value end),
    sum(case when column_code = '0040' then value end)
from cells
where template = 'C 11.00' and row_code in ('0010', '0070')

union all

select
    4,
    'Free deliveries',
    'The credit risk returns, which saccr does not build',
    coalesce(sum(drawn_amount), 0),
    coalesce(sum(rwa), 0)
from {{ ref('saccr_other_exposures') }}
where ccr_method = 'free_delivery'
