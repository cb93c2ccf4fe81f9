-- The exposure value of each netting set, and what decided it: the lower calculation (Art. 274(3)), unless
-- the set is agency-cleared (Art. 306(1)(c)), has a jump-to-default amount (Art. 291(5)) or takes a
-- relief (Art. 274(5), (7)).

with runs as (
    select
        *,
        has_margined_run and (is_uncapped or ead_margined <= ead_unmargined) as is_margined_run
    from {{ ref('saccr_exposure_runs') }}
),

decided as (
    select
        runs.*,
        reliefs.relief,
        reliefs.unpaid_premium,
        case
            when runs.is_agency_cleared then 'agency_cleared'
            when runs.jump_to_default_exposure is not null then 'jump_to_default'
            when reliefs.relief = 'sold_options' then 'sold_options'
            when reliefs.relief = 'unpaid_premium' and reliefs.unpaid_premium < runs.ead_unmargined
                then 'unpaid_premium'
            when runs.is_shared then 'shared_agreement'
            when runs.is_margined_run then 'margined'
            when runs.has_margined_run then 'capped'
            else 'unmargined'
        end as ead_basis
    from runs
    left join {{ ref('saccr_reliefs') }} as reliefs on runs.netting_set_key = reliefs.netting_set_key
)

select
    netting_set_key,
    netting_set_id,
    stated_set_key,
    original_netting_set_id,
    counterparty_reference,
    margin_agreement_id,
    is_wrong_way,
    is_margined,
    is_margined_daily,
    is_shared,
    is_divided,
    is_qualifying,
    is_margined_run,
    leg_count,
    trade_count,
    gross_notional,
    average_maturity,
    longest_maturity,
    longest_original_maturity,
    mpor_days,
    margined_maturity_factor,
    margin_threshold,
    minimum_transfer_amount,
    v_net,
    c_margined,
    c_unmargined,
    nica_margined,
    nica_unmargined,
    shared_c_net,
    shared_rc,
    rc_margined,
    rc_unmargined,
    addon_margined,
    addon_unmargined,
    multiplier_margined,
    multiplier_unmargined,
    alpha,
    alpha_addon_base,
    alpha_addon,
    jump_to_default_exposure,
    relief,
    unpaid_premium,
    ead_margined,
    ead_unmargined,
    ead_basis,
    case
        when ead_basis in ('agency_cleared', 'sold_options') then 0
        when ead_basis = 'jump_to_default' then jump_to_default_exposure + alpha_addon
        when ead_basis = 'unpaid_premium' then unpaid_premium
        when is_margined_run then ead_margined
        else ead_unmargined
    end as ead_ccr
from decided
