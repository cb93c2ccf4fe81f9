{{ config(materialized='ephemeral') }}

-- Art. 305(2)-(3), 306(1)(a): 2% at a QCCP, for a member or a protected client; 4% for a client
-- that is not protected from a joint default, or not fully assessed. Nothing displaces these.
-- Every other set takes the weight of its counterparty.

select
    exposures.*,
    sets.counterparty_reference,
    sets.is_financing,
    sets.clearing_role,
    sets.effective_maturity,
    sets.maturity_floor,
    sets.bears_cva_capital,
    sets.is_subordinated,
    sets.is_short_term as claims_short_term,
    -- Art. 116(3), 120(2), 121(3): the claim fails where the book shows a term of over three months.
    sets.is_short_term
    and round(
        rules.days_per_year * coalesce(
            case
                when sets.is_tested_on_residual_term then exposures.longest_maturity
                else exposures.longest_original_maturity
            end,
            sets.effective_maturity,
            0
        ),
        9
    ) <= rules.short_term_days as is_short_term,
    sets.is_own_currency_funded,
    sets.is_foreign_currency,
    case
        when sets.clearing_role in ('member', 'client_protected') then rules.qccp_weight
        when sets.clearing_role in ('client_joint_default', 'client_unassessed') then rules.qccp_client_weight
    end as qccp_weight
from {{ ref('saccr_set_exposures') }} as exposures
inner join {{ ref('saccr_stated_sets') }} as sets on exposures.stated_set_key = sets.stated_set_key
cross join {{ ref('saccr_rules') }} as rules
