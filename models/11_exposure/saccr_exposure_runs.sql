{{ config(materialized='ephemeral') }}

-- Art. 274(2): EAD = alpha x (RC + PFE), in both calculations, plus the share of the UK alpha add-on
-- that applies in the year (Art. 274(2A)).

with with_alpha as (
    select
        sets.*,
        stated.netting_set_id as original_netting_set_id,
        stated.counterparty_reference,
        stated.is_agency_cleared,
        case
            when rules.method = 'oem' then rules.original_exposure_alpha
            when stated.counterparty_type = 'financial' then rules.alpha
            else rules.alpha_non_financial
        end as alpha,
        case
            when rules.method = 'oem' or stated.counterparty_type = 'financial' then 0
            else rules.alpha_addon_share * coalesce(sets.alpha_addon_base, 0)
        end as alpha_addon,
        -- Neither a shared agreement nor the original exposure method has a cap.
        sets.is_shared or (sets.has_margined_run and rules.method = 'oem') as is_uncapped
    from {{ ref('saccr_potential_exposures') }} as sets
    inner join {{ ref('saccr_stated_sets') }} as stated on sets.stated_set_key = stated.stated_set_key
    cross join {{ ref('saccr_rules') }} as rules
)

select
    *,
    alpha * (rc_margined + multiplier_margined * addon_margined) + alpha_addon as ead_margined,
    case
        when not is_uncapped then alpha * (rc_unmargined + multiplier_unmargined * addon_unmargined) + alpha_addon
    end as ead_unmargined
from with_alpha
