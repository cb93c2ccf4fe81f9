-- The netting sets of derivatives after both gates (Art. 272(4), 291(5)(a)).
-- An enforceable set stays, even with no trades left. An unenforceable one stays only to carry
-- collateral that the bank posted. A carved-out trade is unmargined and has no collateral.

with with_posted_collateral as (
    select distinct stated_set_key
    from {{ ref('saccr_collateral_items') }}
    where treatment = 'counted'
),

stated as (
    select
        sets.stated_set_key,
        sets.netting_set_id,
        sets.is_legally_enforceable,
        sets.margin_agreement_id,
        sets.alpha_addon_base,
        sets.is_legally_enforceable or with_posted_collateral.stated_set_key is not null as stays
    from {{ ref('saccr_accepted_sets') }} as sets
    left join with_posted_collateral on sets.stated_set_key = with_posted_collateral.stated_set_key
    where not sets.is_financing
),

claiming_relief as (
    select distinct trade_id
    from {{ ref('saccr_stated_trades') }}
    where unpaid_premium is not null
),

-- The alpha add-on counts once. Where its set goes, the first piece that claims no relief carries it.
addon_heirs as (
    select
        coalesce(
            min(case when claiming_relief.trade_id is null then carved.carved_set_id end), min(carved.carved_set_id)
        ) as carved_set_id,
        max(stated.alpha_addon_base) as alpha_addon_base
    from {{ ref('saccr_carved_out_trades') }} as carved
    inner join stated on carved.netting_set_id = stated.netting_set_id
    left join claiming_relief on carved.trade_id = claiming_relief.trade_id
    where not stated.stays and stated.alpha_addon_base is not null
    group by stated.stated_set_key
)

select
    stated_set_key as netting_set_key,
    netting_set_id,
    stated_set_key,
    false as is_carved_out,
    false as is_wrong_way,
    cast(null as double) as jump_to_default_exposure,
    case when is_legally_enforceable then margin_agreement_id end as margin_agreement_id,
    alpha_addon_base
from stated
where stays

union all

select
    carved.netting_set_key,
    carved.carved_set_id as netting_set_id,
    stated.stated_set_key,
    true as is_carved_out,
    carved.is_wrong_way,
    carved.jump_to_default_exposure,
    cast(null as string) as margin_agreement_id,
    addon_heirs.alpha_addon_base
from {{ ref('saccr_carved_out_trades') }} as carved
inner join stated on carved.netting_set_id = stated.netting_set_id
left join addon_heirs on carved.carved_set_id = addon_heirs.carved_set_id
