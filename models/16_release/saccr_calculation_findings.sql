{{ config(materialized='ephemeral') }}

-- Warnings that only the calculation can give: on collateral (Art. 220, 276), reliefs (Art. 274) and
-- the simpler methods (Art. 281, 282). With no `detail`, a finding takes the wording of its code.

with on_collateral as (
    select
        case
            when items.treatment = 'ineligible' then 'CCR030'
            when items.treatment = 'unenforceable' then 'CCR031'
            when items.margin_type <> 'variation' or items.treatment <> 'counted' then null
            when not items.is_posted and not items.is_margined then 'CCR033'
        end as code,
        items.*
    from {{ ref('saccr_collateral_values') }} as items
)

select
    code,
    'collateral' as table_name,
    collateral_id as row_key,
    case code when 'CCR030' then 'collateral_type' when 'CCR031' then 'netting_set_id' else 'margin_type' end
        as field_name,
    case code when 'CCR030' then 'eligible collateral' when 'CCR031' then 'an enforceable set' else 'independent' end
        as expected_value,
    case code when 'CCR030' then collateral_type when 'CCR031' then netting_set_id else margin_type end
        as actual_value,
    netting_set_id,
    counterparty_reference,
    case
        when code <> 'CCR030' then null
        when collateral_type = 'other_listed_equity'
            then
                'These shares count as zero. Under the EU and UK rules, shares outside a main index do not secure '
                || 'derivatives in either book. Shares that the counterparty issued never do.'
    end as detail
from on_collateral
where code is not null

union all
select
    'CCR030', 'sft_positions', position_id, 'collateral_type', 'eligible collateral', collateral_type,
    original_netting_set_id, counterparty_reference,
    case
        when is_counted
            then 'This security is not eligible here. It offsets what the bank gave of it, and the rest counts as zero.'
    end
from {{ ref('saccr_financing_positions') }}
where counted_share < 1

union all
select
    'CCR032', 'netting_sets', sets.netting_set_id, 'margin_agreement_id',
    'the margined figure of ' || {{ saccr.saccr_as_text('round(sets.ead_margined, 2)') }},
    {{ saccr.saccr_as_text('round(sets.ead_ccr, 2)') }},
    sets.original_netting_set_id, sets.counterparty_reference, null
from {{ ref('saccr_exposure_values') }} as sets
where
    sets.ead_basis = 'capped'
    and sets.netting_set_key in (
        select items.stated_set_key
        from {{ ref('saccr_collateral_values') }} as items
        where items.is_posted and items.margin_type = 'variation' and items.market_value > 0
    )

union all
select
    'CCR034', 'netting_sets', sets.netting_set_id, 'margin_agreement_id', 'no net collateral posted under it',
    sets.margin_agreement_id, sets.original_netting_set_id, sets.counterparty_reference, null
from {{ ref('saccr_exposure_values') }} as sets
cross join {{ ref('saccr_rules') }} as rules
where rules.multiplier_shares_collateral = 1 and sets.shared_c_net < 0 and sets.multiplier_margined < 1

union all
select
    'CCR043', 'netting_sets', sets.netting_set_id, 'unpaid_premium', 'a set that meets the conditions',
    {{ saccr.saccr_as_text('reliefs.unpaid_premium') }}, sets.original_netting_set_id, sets.counterparty_reference,
    null
from {{ ref('saccr_reliefs') }} as reliefs
inner join {{ ref('saccr_exposure_values') }} as sets on reliefs.netting_set_key = sets.netting_set_key
where reliefs.relief is null

union all
select
    'CCR044', 'netting_sets', sets.netting_set_id, 'margin_agreement_id',
    case
        when sets.is_margined then 'an agreement under EMIR; the full formula of Art. 275(2) was used'
        else 'an agreement on a cleared or exchange-traded set; TH + MTA was taken as zero'
    end,
    sets.margin_agreement_id, sets.original_netting_set_id, sets.counterparty_reference,
    case
        when sets.is_margined
            then
                'This set is margined, but not wholly under EMIR, so the simplified method has no replacement cost '
                || 'for it. The full formula of Art. 275(2) was used.'
        else 'This set is cleared or exchange-traded but names no agreement, so its replacement cost was taken as zero.'
    end
from {{ ref('saccr_exposure_values') }} as sets
cross join {{ ref('saccr_rules') }} as rules
where
    (
        rules.method = 'simplified' and sets.is_margined and sets.leg_count > 0
        and not (sets.is_qualifying or sets.is_shared)
    )
    or (rules.method = 'oem' and sets.is_qualifying and not sets.is_margined)

union all
select
    'CCR045', 'trades', legs.trade_id, 'leg_id', 'one row with the whole notional', legs.leg_id,
    sets.original_netting_set_id, sets.counterparty_reference,
    'This method takes the legs of the trade on one risk driver as one position, the size of the largest. '
    || 'They add up to more than that, so the figure may be too low.'
from {{ ref('saccr_special_trades') }} as legs
inner join {{ ref('saccr_exposure_values') }} as sets on legs.netting_set_key = sets.netting_set_key
where legs.is_less_than_its_legs
