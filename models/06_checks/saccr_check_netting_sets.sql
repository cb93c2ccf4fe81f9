-- Each netting set: its references, its margin terms and its role in clearing (Art. 272(4), 304-306).

{% set book = ref('saccr_book_netting_sets') %}
{% set counterparties = ref('saccr_book_counterparties') %}

with set_rows as (
    select
        *,
        {{ saccr.saccr_is_repeated('netting_set_id', book) }} as is_repeated,
        {{ saccr.saccr_is_unknown('counterparty_reference', counterparties, 'counterparty_reference') }}
            as has_unknown_counterparty,
        {{ saccr.saccr_is_unknown('ccp_reference', counterparties, 'counterparty_reference') }} as has_unknown_ccp,
        {{ saccr.saccr_is_unknown(
            'margin_agreement_id', ref('saccr_book_margin_agreements'), 'margin_agreement_id'
        ) }} as has_unknown_agreement
    from {{ book }}
),

stated_sets as (
    select
        sets.*,
        rules.alpha_addon_share,
        rules.large_set_looks_back,
        sets.is_financing
        and sets.clearing_role not in ('member', 'client_protected', 'client_joint_default', 'client_unassessed')
        and sets.counterparty_reference in (
            select terms.counterparty_reference
            from {{ ref('saccr_counterparty_terms') }} as terms
            cross join {{ ref('saccr_rules') }} as irb_rules
            where
                terms.allowed_approach = 'advanced_irb'
                or (terms.allowed_approach = 'foundation_irb' and irb_rules.irb_fixes_maturity = 0)
        ) as needs_maturity,
        sets.is_agency_cleared
        and sets.margin_agreement_id in (
            select house.margin_agreement_id from {{ ref('saccr_stated_sets') }} as house
            where house.margin_agreement_id is not null and not house.is_agency_cleared
        ) as shares_house_agreement
    from {{ ref('saccr_stated_sets') }} as sets
    cross join {{ ref('saccr_rules') }} as rules
)

{% call saccr.saccr_row_findings(
    'netting_sets', 'set_rows', netting_set='netting_set_id', counterparty='counterparty_reference',
    agreement='margin_agreement_id', is_large=true
) %}
    {{ saccr.saccr_declared_checks('netting_sets') }}
    case when is_repeated then 'CCR114 netting_set_id: Expected one row for each netting set.' end,
    case when is_legally_enforceable and {{ saccr.saccr_is_no_name('netting_set_id', is_numbered=true) }}
        then 'CCR059 netting_set_id: Expected the id of a netting agreement; a trade under none needs no set.' end,
    case when has_unknown_counterparty then 'CCR115 counterparty_reference: Expected a row of counterparties.' end,
    case when has_unknown_ccp then 'CCR115 ccp_reference: Expected a row of counterparties.' end,
    case when has_unknown_agreement then 'CCR115 margin_agreement_id: Expected a row of margin_agreements.' end,
    case when is_margined and margin_agreement_id is null
        then 'CCR110 margin_agreement_id: Expected an agreement, as is_margined is true.' end,
    case when {{ saccr.saccr_is_minor_code('settlement_currency') }}
        then 'CCR113 settlement_currency: Expected a currency code of three letters.' end,
{% endcall %}

union all

{% call saccr.saccr_row_findings('netting_sets', 'stated_sets', netting_set='netting_set_id', is_large=true) %}
    case when is_financing and has_derivatives
        then 'CCR117 netting_set_id: {found} has rows in both trades and sft_positions. '
        || 'Expected a set of derivatives or of securities financing, not both.' end,
    case when needs_maturity and effective_maturity is null
        then 'CCR110 effective_maturity: '
        || 'Expected the maturity of a securities financing set, which IRB needs and the positions do not give.' end,

    -- Clearing.
    case when ccp_reference is not null and not (is_client_cleared or is_facing_client)
        and not (faces_ccp and ccp_reference = counterparty_reference)
        then 'CCR117 ccp_reference: The set names the CCP {found}, but its trades are not marked is_client_cleared. '
        || 'Expected a CCP only on a set whose trades are client-cleared, or that faces a client.' end,
    case when is_agency_cleared and (is_facing_client or not (faces_ccp or entity_type = 'institution'))
        then 'CCR117 is_agency_cleared: This set does not face a CCP. '
        || 'Expected true only on the set that faces the CCP.' end,
    case when is_agency_cleared and not faces_ccp and entity_type = 'institution'
        then 'CCR023 is_agency_cleared: The exposure was taken as zero, though the set faces a bank. '
        || 'Expected a CCP as the counterparty.' end,
    case when shares_house_agreement
        then 'CCR023 is_agency_cleared: The set shares an agreement with house business, and its share of the '
        || 'replacement cost bears no capital. Expected an agreement of its own.' end,
    case when is_facing_client and (is_client_cleared or faces_ccp)
        then 'CCR023 is_facing_client: The set also faces a clearing member or a CCP. It takes the weight of the '
        || 'counterparty. Expected one role in clearing.' end,
    case when is_client_cleared and clearing_role = 'bilateral'
        then 'CCR023 ccp_reference: The set is client-cleared, but {found} is no qualifying CCP, so it takes the '
        || 'weight of the counterparty. Expected a qualifying CCP.' end,
    case when clearing_role = 'client_unassessed'
        then 'CCR013 is_client_cleared: '
        || 'Expected has_segregation, has_portability and has_legal_opinion all filled in.' end,

    case when has_general_wwr_flag then 'CCR011 has_general_wwr_flag: Expected false.' end,
    case when had_over_5000_trades and large_set_looks_back = 0 and not faces_ccp
        then 'CCR022 had_over_5000_trades: The flag was not used, as this regime counts the trades of today alone. '
        || 'Expected no flag.' end,
    case when alpha_addon_base > 0 and alpha_addon_share > 0 and (counterparty_type = 'financial' or is_financing)
        then 'CCR022 alpha_addon_base: '
        || 'Expected an add-on only on derivatives with a non-financial or pension counterparty.' end,
{% endcall %}
