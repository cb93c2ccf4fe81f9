{{ config(enabled=saccr.saccr_wants_reports()) }}

-- The returns add up to the run's exposures, and no figure in them is non-finite or has the wrong sign.

with exposures as (
    select drawn_amount, rwa from {{ ref('saccr_weighted_sets') }}
    union all
    select drawn_amount, rwa from {{ ref('saccr_other_exposures') }}
),

calculated as (
    select coalesce(sum(drawn_amount), 0) as ead, coalesce(sum(rwa), 0) as rwa from exposures
),

reported as (
    select sum(ead) as ead, sum(rwa) as rwa from {{ ref('saccr_return_ties') }}
)

select
    'totals' as subject,
    'EAD or RWA' as id
from reported
cross join calculated
where {{ saccr.saccr_differs('reported.ead', 'calculated.ead') }}
    or {{ saccr.saccr_differs('reported.rwa', 'calculated.rwa') }}

union all
select 'netting set', netting_set_id
from {{ ref('saccr_return_sets') }}
where not {{ saccr.saccr_is_sound(['notional', 'rc', 'pfe', 'ead_pre_crm'], ['v_net']) }}

union all
select 'cell', concat_ws(', ', template, sheet, row_code, column_code)
from {{ ref('saccr_return_cells') }}
where
    value is not null
    and not (
        {{ saccr.saccr_is_sound([], ['value']) }}
        and case sign when 'positive' then value >= 0 when 'negative' then value <= 0 else true end
    )
