{{ config(enabled=saccr.saccr_wants_reports()) }}

-- Every netting set with what the returns ask of it. It is an exposure to a CCP if it faces one, or
-- if the CCP rules weight it (Art. 305, 306); a member's exposure to its client is not.

with sets as (
    select * from {{ ref('saccr_return_derivative_sets') }}
    union all
    select * from {{ ref('saccr_return_financing_sets') }}
)

select
    sets.*,
    stated.netting_set_id as original_netting_set_id,
    stated.counterparty_reference,
    stated.has_general_wwr_flag,
    case
        when stated.clearing_role in ('bilateral', 'facing_client', 'client_unprotected') and not stated.faces_ccp
            then null
        when stated.clears_at_qccp then 'qccp'
        else 'other'
    end as ccp_kind,
    weighted.exposure_class,
    weighted.approach = 'standardised' as is_standardised,
    weighted.risk_weight,
    weighted.exposure_value as ead_post_crm,
    weighted.drawn_amount as ead,
    weighted.rwa,
    weighted.rwa_standardised
from sets
inner join {{ ref('saccr_stated_sets') }} as stated on sets.stated_set_key = stated.stated_set_key
inner join {{ ref('saccr_weighted_sets') }} as weighted on sets.netting_set_id = weighted.netting_set_id
