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

{{ saccr.saccr_row_findings('netting_sets', 'set_rows', saccr.saccr_declared_checks('netting_sets') + [
    ('CCR114', 'netting_set_id', 'is_repeated', 'one row for each netting set'),
    ('CCR115', 'counterparty_reference', 'has_unknown_counterparty', 'a row of counterparties'),
    ('CCR115', 'ccp_reference', 'has_unknown_ccp', 'a row of counterparties'),
    ('CCR115', 'margin_agreement_id', 'has_unknown_agreement', 'a row of margin_agreements'),
    ('CCR110', 'margin_agreement_id', 'is_margined and margin_agreement_id is null',
        'an agreement, as is_margined is true'),
], netting_set='netting_set_id', counterparty='counterparty_reference', agreement='margin_agreement_id', is_large=true) }}

union all

{{ saccr.saccr_row_findings('netting_sets', 'stated_sets', [
    ('CCR117', 'netting_set_id', 'is_financing and has_derivatives',
        'a set of derivatives or of securities financing, not both'),
    ('CCR110', 'effective_maturity', 'needs_maturity and effective_maturity is null',
        'the maturity of a securities financing set, which IRB needs and the positions do not give'),

    ('CCR117', 'ccp_reference',
        'ccp_reference is not null and not is_client_cleared and not (faces_ccp and ccp_reference = counterparty_reference)',
        'a CCP only on a set whose trades are client-cleared'),
    ('CCR117', 'is_agency_cleared',
        "is_agency_cleared and (is_facing_client or not (faces_ccp or entity_type = 'institution'))",
        'true only on the set that faces the CCP'),
    ('CCR023', 'is_agency_cleared', "is_agency_cleared and not faces_ccp and entity_type = 'institution'",
        'a CCP as the counterparty of a set whose exposure is zero'),
    ('CCR023', 'is_agency_cleared', 'shares_house_agreement',
        'an agreement of its own; its share of the replacement cost of a shared one bears no capital'),
    ('CCR023', 'is_facing_client', 'is_facing_client and (is_client_cleared or faces_ccp)',
        'a set that faces a client, a member or a CCP; it takes the weight of the counterparty'),
    ('CCR023', 'ccp_reference', "is_client_cleared and clearing_role = 'bilateral'",
        'a qualifying CCP behind a client-cleared set; it takes the weight of the counterparty', 'ccp_reference'),
    ('CCR013', 'is_client_cleared', "clearing_role = 'client_unassessed'",
        'has_segregation, has_portability and has_legal_opinion all filled in'),

    ('CCR011', 'has_general_wwr_flag', 'has_general_wwr_flag', 'false'),
    ('CCR022', 'had_over_5000_trades', 'had_over_5000_trades and large_set_looks_back = 0 and not faces_ccp',
        'no flag: this regime counts the trades of today alone'),
    ('CCR022', 'alpha_addon_base',
        "alpha_addon_base > 0 and alpha_addon_share > 0 and (counterparty_type = 'financial' or is_financing)",
        'an add-on only on derivatives with a non-financial or pension counterparty'),
], netting_set='netting_set_id', is_large=true) }}
