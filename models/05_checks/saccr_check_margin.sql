-- Each margin agreement and each item of collateral (Art. 275, 276).

{% set agreements = ref('saccr_book_margin_agreements') %}
{% set collateral = ref('saccr_book_collateral') %}
{% set rate_needed = 'a rate against the reporting currency in fx_rates' %}

with agreement_rows as (
    select
        *,
        {{ saccr.saccr_is_repeated('margin_agreement_id', agreements) }} as is_repeated,
        {{ saccr.saccr_lacks_rate('currency') }} as lacks_rate,
        margin_agreement_id in (
            select scopes.margin_agreement_id
            from {{ ref('saccr_agreement_scopes') }} as scopes
            where scopes.has_several_counterparties
        ) as has_several_counterparties
    from {{ agreements }}
),

items as (
    select
        *,
        {{ saccr.saccr_is_repeated('collateral_id', collateral) }} as is_repeated,
        {{ saccr.saccr_lacks_rate('currency') }} as lacks_rate,
        {{ saccr.saccr_is_unknown_rating('issuer_cqs') }} as has_unknown_rating,
        {{ saccr.saccr_has_maturity_bands() }} as has_maturity_bands,
        {{ saccr.saccr_is_unknown('netting_set_id', ref('saccr_book_netting_sets'), 'netting_set_id') }}
            as has_unknown_set,
        {{ saccr.saccr_is_unknown('margin_agreement_id', agreements, 'margin_agreement_id') }} as has_unknown_agreement,
        netting_set_id in (select positions.netting_set_id from {{ ref('saccr_book_sft_positions') }} as positions)
            as is_in_financing_set
    from {{ collateral }}
),

collateral_rows as (
    select
        items.*,
        scopes.home_set_id,
        links.netting_set_id is not null as is_linked
    from items
    left join {{ ref('saccr_agreement_scopes') }} as scopes on items.margin_agreement_id = scopes.margin_agreement_id
    left join {{ ref('saccr_agreement_links') }} as links
        on items.margin_agreement_id = links.margin_agreement_id and items.netting_set_id = links.netting_set_id
)

{{ saccr.saccr_row_findings('margin_agreements', 'agreement_rows', saccr.saccr_declared_checks('margin_agreements') + [
    ('CCR114', 'margin_agreement_id', 'is_repeated', 'one row for each agreement'),
    ('CCR116', 'currency', 'lacks_rate', rate_needed),
    ('CCR117', 'margin_agreement_id', 'has_several_counterparties', 'an agreement that the sets of one counterparty name'),
], agreement='margin_agreement_id') }}

union all

{{ saccr.saccr_row_findings('collateral', 'collateral_rows',
    saccr.saccr_declared_checks('collateral') + saccr.saccr_security_checks() + [
    ('CCR114', 'collateral_id', 'is_repeated', 'one row for each item'),
    ('CCR116', 'currency', 'lacks_rate', rate_needed),
    ('CCR110', 'netting_set_id', 'netting_set_id is null and margin_agreement_id is null',
        'netting_set_id or margin_agreement_id'),
    ('CCR115', 'netting_set_id', 'has_unknown_set', 'a row of netting_sets'),
    ('CCR115', 'margin_agreement_id', 'has_unknown_agreement', 'a row of margin_agreements'),
    ('CCR110', 'netting_set_id',
        'netting_set_id is null and margin_agreement_id is not null and not has_unknown_agreement and home_set_id is null',
        'a netting set, as the agreement does not tell which set of derivatives the item secures'),
    ('CCR117', 'margin_agreement_id',
        'netting_set_id is not null and margin_agreement_id is not null and not (is_linked or has_unknown_set or has_unknown_agreement)',
        'an agreement that the netting set or one of its trades names'),
    ('CCR117', 'netting_set_id', 'is_in_financing_set',
        'a set of derivatives; margin on securities financing goes in sft_positions'),
], netting_set='netting_set_id', agreement='margin_agreement_id', is_large=true) }}
