-- How each set's EAD moves with its market value V and its add-on A (Art. 274, 275, 278), and the
-- part that no trade moves. With z = V - C, and a multiplier m above its floor f,
--     dPFE/dz = (m - f) / (2 x (1 - f))  while m < 1,      dPFE/dA = m - dPFE/dz x z / A.
-- At a kink of the replacement cost, its slope is that of the flat side.

with pools as (
    select
        margin_agreement_id,
        count(*) as set_count,
        sum(greatest(v_net, 0)) as positive_value
    from {{ saccr.saccr_published('saccr_exposure_values') }}
    where is_shared
    group by margin_agreement_id
),

decided as (
    select
        sets.netting_set_id,
        sets.v_net,
        sets.alpha,
        sets.alpha_addon,
        sets.ead_basis,
        case when sets.is_margined_run then sets.c_margined else sets.c_unmargined end as c_net,
        case when sets.is_margined_run then sets.rc_margined else sets.rc_unmargined end as rc,
        case when sets.is_margined_run then sets.addon_margined else sets.addon_unmargined end as addon,
        case when sets.is_margined_run then sets.multiplier_margined else sets.multiplier_unmargined end as multiplier,
        rules.multiplier_floor,
        rules.method = 'sa_ccr' and not sets.is_shared as has_kink_at_collateral,
        case
            when not sets.is_margined_run or (sets.is_shared and rules.method = 'simplified')
                then sign(sets.rc_unmargined)
            -- Art. 275(3): V moves the agreement's RC, and this set's share of it.
            when sets.is_shared and sets.v_net > 0
                then
                    case when pools.positive_value > sets.shared_c_net then sets.v_net / pools.positive_value else 0 end
                    + sets.shared_rc * (1 - sets.v_net / pools.positive_value) / pools.positive_value
            when sets.is_shared and pools.positive_value > 0 then 0
            when sets.is_shared then sign(sets.shared_rc) / pools.set_count
            when sets.is_qualifying and rules.method <> 'sa_ccr' then 0
            when
                sets.v_net - sets.c_margined
                > greatest(sets.margin_threshold + sets.minimum_transfer_amount - sets.nica_margined, 0)
                then 1
            else 0
        end as stated_rc_slope,
        case
            when sets.ead_basis = 'jump_to_default' then sets.jump_to_default_exposure
            when sets.ead_basis = 'unpaid_premium' then sets.unpaid_premium
            when sets.ead_basis in ('agency_cleared', 'sold_options') then 0
        end as fixed_amount
    from {{ saccr.saccr_published('saccr_exposure_values') }} as sets
    cross join {{ saccr.saccr_published('saccr_rules') }} as rules
    left join pools on sets.margin_agreement_id = pools.margin_agreement_id
),

-- A set margined to the penny sits on the kink, on whichever side rounding puts its sums.
placed as (
    select
        *,
        has_kink_at_collateral and abs(v_net - c_net) <= 1e-6 + 1e-12 * abs(c_net) as is_at_kink
    from decided
),

with_pfe as (
    select
        *,
        case when is_at_kink then 0 else stated_rc_slope end as rc_slope,
        case
            when multiplier < 1 and not is_at_kink then (multiplier - multiplier_floor) / (2 * (1 - multiplier_floor))
            else 0
        end as pfe_slope
    from placed
)

select
    netting_set_id,
    -- Where it is not 0, the set has one trade.
    fixed_amount,
    alpha * (rc_slope + pfe_slope) as ead_per_value,
    alpha * (multiplier - coalesce(pfe_slope * (v_net - c_net) / nullif(addon, 0), 0)) as ead_per_addon,
    case
        when fixed_amount is null then alpha * (rc - rc_slope * v_net - pfe_slope * c_net) + alpha_addon
        when ead_basis = 'jump_to_default' then alpha_addon
        else 0
    end as ead_of_terms
from with_pfe
