{{ config(enabled=saccr.saccr_wants('leverage')) }}

-- Every set is there once, with sound figures, and no more protection offsets than was bought.

select
    'netting set' as subject,
    netting_set_id as id
from {{ ref('saccr_leverage_sets') }}
where not {{ saccr.saccr_is_sound([
    'replacement_cost', 'potential_exposure', 'protection_written', 'protection_offset', 'sft_assets', 'sft_addon',
]) }}

union all
select 'count of netting sets', cast(count(*) as string)
from {{ ref('saccr_leverage_sets') }}
having count(*) <> (select count(*) from {{ ref('saccr_weighted_sets') }})

union all
select 'count of collateral', cast(count(*) as string)
from {{ ref('saccr_leverage_collateral') }}
having count(*) <> (select count(*) from {{ ref('saccr_collateral_values') }})

union all
select 'protection', reference_entity
from {{ ref('saccr_leverage_protection') }}
group by offset_group, reference_entity
having sum(case when is_written then amount - amount_left else -amount end) > 1e-9 * sum(amount)
