{{ config(enabled=saccr.saccr_wants('leverage')) }}

-- Art. 429c: the formulas of Art. 274-278 once more, with the add-ons of capital and less collateral.
--     exposure = alpha x (RC + add-on)
-- Only a client cleared at a QCCP keeps the multiplier. No relief, jump-to-default amount, alpha add-on
-- or incurred CVA applies. Basel has no TH + MTA in the RC, and no unmargined cap.

with collateral as (
    {{ saccr.saccr_net_collateral(ref('saccr_leverage_collateral')) }}
),

shared_agreements as (
    {{ saccr.saccr_shared_rc(ref('saccr_leverage_collateral')) }}
),

collateralised as (
    select
        sets.netting_set_key,
        sets.netting_set_id,
        sets.stated_set_key,
        sets.margin_agreement_id,
        sets.v_net,
        sets.alpha,
        sets.is_shared,
        sets.is_qualifying,
        sets.addon_margined,
        sets.addon_unmargined,
        sets.addon_margined is not null as has_margined_run,
        {{ saccr.saccr_clears_client_at_qccp('stated') }} as has_client_relief,
        sets.ead_unmargined is not null
        and (measures.leverage_keeps_margin_terms = 1 or {{ saccr.saccr_clears_client_at_qccp('stated') }}) as has_cap,
        case
            when measures.leverage_keeps_margin_terms = 1 or {{ saccr.saccr_clears_client_at_qccp('stated') }}
                then coalesce(sets.margin_threshold + sets.minimum_transfer_amount, 0)
            else 0
        end as uncalled_amount,
        coalesce(collateral.c_margined, 0) as c_margined,
        coalesce(collateral.nica_margined, 0) as nica_margined,
        coalesce(collateral.c_unmargined, 0) as c_unmargined
    from {{ ref('saccr_exposure_values') }} as sets
    cross join {{ ref('saccr_measure_rules') }} as measures
    inner join {{ ref('saccr_stated_sets') }} as stated on sets.stated_set_key = stated.stated_set_key
    left join collateral on sets.netting_set_key = collateral.netting_set_key
),

runs as (
    select
        sets.*,
        {{ saccr.saccr_unmargined_rc() }} as rc_unmargined,
        -- Art. 429c(6): TH + MTA stands for the value only because margin comes in, which may not count here.
        greatest(
            {{ saccr.saccr_margined_rc() }},
            case when sets.has_margined_run and rules.method <> 'sa_ccr' then sets.v_net end
        ) as rc_margined,
        case when sets.has_client_relief then {{ saccr.saccr_run_multiplier('unmargined') }} else 1 end
            as multiplier_unmargined,
        case when sets.has_client_relief then {{ saccr.saccr_run_multiplier('margined') }} else 1 end
            as multiplier_margined
    from collateralised as sets
    cross join {{ ref('saccr_rules') }} as rules
    left join shared_agreements as shared
        on case when sets.is_shared then sets.margin_agreement_id end = shared.margin_agreement_id
),

decided as (
    select
        *,
        has_margined_run and (
            not has_cap
            or rc_margined + multiplier_margined * addon_margined
            <= rc_unmargined + multiplier_unmargined * addon_unmargined
        ) as is_margined_run
    from runs
)

select
    netting_set_key,
    netting_set_id,
    stated_set_key,
    v_net,
    alpha,
    uncalled_amount,
    nica_margined as nica,
    is_qualifying,
    has_client_relief,
    case
        when is_shared then 'shared_agreement'
        when is_margined_run then 'margined'
        when has_margined_run then 'capped'
        else 'unmargined'
    end as basis,
    case when is_margined_run then c_margined else c_unmargined end as c_net,
    case when is_margined_run then rc_margined else rc_unmargined end as rc,
    case when is_margined_run then multiplier_margined else multiplier_unmargined end as multiplier,
    case when is_margined_run then addon_margined else addon_unmargined end as addon
from decided
