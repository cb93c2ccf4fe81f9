-- The netting sets as the bank states them, with the defaults filled in and the bank's role in
-- clearing worked out (Art. 304-306).

with counterparties as (
    -- One row per id, so that a repeated counterparty cannot repeat a set.
    select
        counterparty_reference,
        min(entity_type) as entity_type,
        min(counterparty_type) as counterparty_type,
        min(local_currency) as local_currency,
        bool_and(cqs is not null) as is_rated,
        bool_or(is_qccp) as is_qccp,
        bool_or(is_qccp or entity_type = 'ccp') as is_ccp
    from {{ ref('saccr_book_counterparties') }}
    group by counterparty_reference
),

financing_sets as (
    select distinct netting_set_id from {{ ref('saccr_book_sft_positions') }}
),

joined as (
    select
        sets.*,
        coalesce(sets.settlement_currency, rules.reporting_currency) as settles_in,
        sets.settlement_currency is not null as states_settlement_currency,
        counterparties.entity_type,
        counterparties.counterparty_type,
        counterparties.local_currency,
        rules.home_currency,
        -- Art. 120(2): the old rules test what is left of a rated institution's term. All else is tested whole.
        counterparties.entity_type <> 'public_sector_entity' and counterparties.is_rated
        and rules.short_term_of_rated_is_residual = 1 as is_tested_on_residual_term,
        coalesce(counterparties.is_ccp, false) as faces_ccp,
        coalesce(ccps.is_qccp, false) as clears_at_qccp,
        financing_sets.netting_set_id is not null as is_financing,
        totals.netting_set_id is not null as has_derivatives,
        coalesce(sets.is_short_term or totals.has_special_terms or totals.has_made_legs, false) as has_special_trades,
        -- A set with no derivatives has no trade to carry the flag, so its own columns tell.
        coalesce(
            totals.client_cleared_legs > 0,
            coalesce(sets.ccp_reference <> sets.counterparty_reference, false)
            or coalesce(sets.has_segregation, sets.has_portability, sets.has_legal_opinion) is not null
        ) as is_client_cleared,
        sets.has_segregation and sets.has_portability and sets.has_legal_opinion as is_protected
    from {{ ref('saccr_named_sets') }} as sets
    cross join {{ ref('saccr_rules') }} as rules
    left join counterparties on sets.counterparty_reference = counterparties.counterparty_reference
    left join counterparties as ccps
        on coalesce(sets.ccp_reference, sets.counterparty_reference) = ccps.counterparty_reference
    left join {{ ref('saccr_control_totals') }} as totals on sets.netting_set_id = totals.netting_set_id
    left join financing_sets on sets.netting_set_id = financing_sets.netting_set_id
)

select
    {{ saccr.saccr_row_key() }} as stated_set_key,
    netting_set_id,
    source_line,
    counterparty_reference,
    entity_type,
    counterparty_type,
    is_legally_enforceable,
    is_financing,
    has_derivatives,
    has_special_trades,
    margin_agreement_id as named_agreement_id,
    case when coalesce(is_margined, true) then margin_agreement_id end as margin_agreement_id,
    not coalesce(is_margined, true) as receives_no_margin,
    settles_in as settlement_currency,
    states_settlement_currency,
    is_illiquid,
    had_over_5000_trades,
    has_general_wwr_flag,
    is_trading_book,
    ccp_reference,
    faces_ccp,
    clears_at_qccp,
    is_client_cleared,
    is_facing_client,
    is_agency_cleared,
    case
        when is_facing_client then 'facing_client'
        when not clears_at_qccp then 'bilateral'
        when not is_client_cleared then 'member'
        when not is_protected then 'client_unprotected'
        when is_protected is null then 'client_unassessed'
        when not has_joint_default_protection then 'client_joint_default'
        else 'client_protected'
    end as clearing_role,
    alpha_addon_base,
    incurred_cva,
    effective_maturity,
    is_subordinated,
    maturity_floor,
    bears_cva_capital,
    is_short_term,
    is_tested_on_residual_term,
    is_own_currency_funded as claims_own_currency,
    -- Art. 114(4), 115(5): the UK's own-currency weights are for sterling alone.
    is_own_currency_funded and coalesce(settles_in = home_currency, true) as is_own_currency_funded,
    -- A public sector entity with no local_currency is placed by the currency that the set gives (Art. 116(3)).
    coalesce(
        settles_in <> local_currency,
        entity_type = 'public_sector_entity' and states_settlement_currency and settles_in <> home_currency,
        false
    ) as is_foreign_currency
from joined
