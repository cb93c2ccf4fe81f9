{{ config(enabled=saccr.saccr_wants('leverage')) }}

-- Art. 429(4): each netting set's part of the leverage exposure measure.
--     derivatives            alpha x (RC + multiplier x add-on) + protection written - protection bought
--     securities financing   assets + add-on
-- An exempt set is worked out in full and then taken off, as the return shows it (Art. 429a).

with protection as (
    select
        netting_set_id,
        sum(amount) as written,
        sum(amount - amount_left) as bought
    from {{ ref('saccr_leverage_protection') }}
    where is_written
    group by netting_set_id
),

parts as (
    select
        case when sets.is_financing then 'sft__' else 'ccr__' end || sets.netting_set_id as exposure_reference,
        sets.netting_set_id,
        sets.counterparty_reference,
        sets.exemption,
        case when sets.is_financing then 0 else derivatives.alpha * derivatives.rc end as replacement_cost,
        case when sets.is_financing then 0 else derivatives.alpha * derivatives.multiplier * derivatives.addon end
            as potential_exposure,
        coalesce(protection.written, 0) as protection_written,
        coalesce(protection.bought, 0) as protection_offset,
        case when sets.is_financing then financing.assets else 0 end as sft_assets,
        case when sets.is_financing then financing.addon else 0 end as sft_addon,
        financing.value_given,
        financing.value_received,
        financing.cash_lent,
        financing.cash_netted,
        financing.is_lone_cash_loan
    from {{ ref('saccr_leverage_exemptions') }} as sets
    left join {{ ref('saccr_leverage_derivatives') }} as derivatives on sets.netting_set_id = derivatives.netting_set_id
    left join protection on sets.netting_set_id = protection.netting_set_id
    left join {{ ref('saccr_leverage_financing') }} as financing on sets.netting_set_id = financing.netting_set_id
),

summed as (
    select
        *,
        replacement_cost + potential_exposure + (protection_written - protection_offset) + sft_assets + sft_addon
            as gross_exposure
    from parts
)

select
    *,
    case when exemption is null then 0 else gross_exposure end as exempt_exposure,
    case when exemption is null then gross_exposure else 0 end as exposure
from summed
