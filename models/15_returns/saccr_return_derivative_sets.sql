{{ config(enabled=saccr.saccr_wants_reports(), materialized='ephemeral') }}

-- Each derivative set, with its exposure before mitigation: netting stays, all collateral goes, and
-- the set is unmargined. What overrides the formula in the real run overrides it here too
-- (Art. 274(5), (7), 291(5), 306(1)(c)).

with notionals as (
    select
        netting_set_key,
        sum(notional) as notional
    from {{ ref('saccr_return_positions') }}
    group by netting_set_key
),

uncollateralised as (
    select
        sets.*,
        rules.method,
        sets.alpha_addon + sets.alpha * (
            greatest(sets.v_net, 0) + sets.addon_unmargined * case
                when rules.method <> 'sa_ccr' then 1
                else {{ saccr.saccr_pfe_multiplier('sets.v_net', 'sets.addon_unmargined', 'rules.multiplier_floor') }}
            end
        ) as ead_uncollateralised
    from {{ ref('saccr_exposure_values') }} as sets
    cross join {{ ref('saccr_rules') }} as rules
)

select
    sets.netting_set_id,
    sets.stated_set_key,
    sets.method,
    case when totals.is_exchange_traded then 'exchange_traded' else 'otc' end as product,
    sets.is_margined,
    sets.is_wrong_way,
    sets.ead_basis,
    sets.trade_count,
    coalesce(notionals.notional, 0) as notional,
    sets.v_net,
    case when sets.is_margined_run then sets.rc_margined else sets.rc_unmargined end as rc,
    case
        when sets.is_margined_run then sets.multiplier_margined * sets.addon_margined
        else sets.multiplier_unmargined * sets.addon_unmargined
    end as pfe,
    case
        when sets.ead_basis in ('agency_cleared', 'jump_to_default', 'sold_options') then sets.ead_ccr
        when reliefs.relief = 'unpaid_premium' and reliefs.unpaid_premium < sets.ead_uncollateralised
            then reliefs.unpaid_premium
        else sets.ead_uncollateralised
    end as ead_pre_crm
from uncollateralised as sets
inner join {{ ref('saccr_set_totals') }} as totals on sets.netting_set_key = totals.netting_set_key
left join notionals on sets.netting_set_key = notionals.netting_set_key
left join {{ ref('saccr_reliefs') }} as reliefs on sets.netting_set_key = reliefs.netting_set_key
