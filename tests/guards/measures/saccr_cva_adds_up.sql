{{ config(enabled=saccr.saccr_wants('cva')) }}

-- Every set and hedge is there once, with sound figures, and the contributions add up to the capital.

with parts as (
    select coalesce(sum(capital_contribution), 0) as capital from {{ ref('saccr_cva_contributions') }}
)

select
    'netting set' as subject,
    netting_set_id as id
from {{ ref('saccr_cva_sets') }}
where
    (treatment = 'covered' and not {{ saccr.saccr_is_sound(['scva']) }})
    or (treatment <> 'outside' and not {{ saccr.saccr_is_sound(['scva_with_exempt']) }})

union all
select 'hedge', hedge_id
from {{ ref('saccr_cva_hedge_values') }}
where treatment in ('counted', 'exempt_sets') and not {{ saccr.saccr_is_sound(['hedge_value', 'correlation']) }}

union all
select 'count of netting sets', cast(count(*) as string)
from {{ ref('saccr_cva_sets') }}
having count(*) <> (select count(*) from {{ ref('saccr_weighted_sets') }})

union all
select 'count of hedges', cast(count(*) as string)
from {{ ref('saccr_cva_hedge_values') }}
having count(*) <> (
    select count(*) from {{ ref('saccr_book_cva_hedges') }} as hedges
    where {{ saccr.saccr_is_accepted('cva_hedges', 'hedges.hedge_id') }}
)

union all
select 'capital', cast(capital.capital as string)
from {{ ref('saccr_cva_capital') }} as capital
cross join parts
where
    not {{ saccr.saccr_is_sound(['capital.capital', 'capital.capital_with_exempt', 'capital.combined_rwa_floored']) }}
    or {{ saccr.saccr_differs('parts.capital', 'capital.capital') }}
