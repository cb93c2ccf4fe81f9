-- Each margin agreement and each item of collateral (Art. 275, 276).

{% set agreements = ref('saccr_book_margin_agreements') %}
{% set collateral = ref('saccr_book_collateral') %}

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
        collateral.*,
        {{ saccr.saccr_residual_years('collateral') }} as residual_years,
        {{ saccr.saccr_is_repeated('collateral_id', collateral) }} as is_repeated,
        {{ saccr.saccr_lacks_rate('currency') }} as lacks_rate,
        {{ saccr.saccr_is_unknown_rating('issuer_cqs') }} as has_unknown_rating,
        {{ saccr.saccr_has_maturity_bands() }} as has_maturity_bands,
        {{ saccr.saccr_is_unknown('netting_set_id', ref('saccr_named_sets'), 'netting_set_id') }}
            as has_unknown_set,
        {{ saccr.saccr_is_unknown('margin_agreement_id', agreements, 'margin_agreement_id') }} as has_unknown_agreement,
        collateral.netting_set_id in (
            select positions.netting_set_id from {{ ref('saccr_book_sft_positions') }} as positions
        ) as is_in_financing_set
    from {{ collateral }} as collateral
    cross join {{ ref('saccr_rules') }} as rules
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

{% call saccr.saccr_row_findings('margin_agreements', 'agreement_rows', agreement='margin_agreement_id') %}
    {{ saccr.saccr_declared_checks('margin_agreements') }}
    case when is_repeated then 'CCR114 margin_agreement_id: Expected one row for each agreement.' end,
    case when {{ saccr.saccr_is_no_name('margin_agreement_id', is_numbered=true) }}
        then 'CCR059 margin_agreement_id: Expected the id of the agreement.' end,
    case when lacks_rate then 'CCR116 currency: Expected a rate against the reporting currency in fx_rates.' end,
    case when has_several_counterparties
        then 'CCR117 margin_agreement_id: Sets of different counterparties name {found}. '
        || 'Expected an agreement that the sets of one counterparty name.' end,
{% endcall %}

union all

{% call saccr.saccr_row_findings(
    'collateral', 'collateral_rows', netting_set='netting_set_id', agreement='margin_agreement_id', is_large=true
) %}
    {{ saccr.saccr_declared_checks('collateral') }}
    {{ saccr.saccr_security_checks() }}
    case when is_repeated then 'CCR114 collateral_id: Expected one row for each item.' end,
    case when lacks_rate then 'CCR116 currency: Expected a rate against the reporting currency in fx_rates.' end,
    case when netting_set_id is null and margin_agreement_id is null
        then 'CCR110 netting_set_id: Expected netting_set_id or margin_agreement_id.' end,
    case when has_unknown_set then 'CCR115 netting_set_id: Expected a row of netting_sets.' end,
    case when has_unknown_agreement then 'CCR115 margin_agreement_id: Expected a row of margin_agreements.' end,
    case when netting_set_id is null and margin_agreement_id is not null
        and not has_unknown_agreement and home_set_id is null
        then 'CCR110 netting_set_id: The agreement does not tell which set of derivatives this item secures. '
        || 'Expected a netting set.' end,
    case when netting_set_id is not null and margin_agreement_id is not null
        and not (is_linked or has_unknown_set or has_unknown_agreement)
        then 'CCR117 margin_agreement_id: {found} does not cover the netting set of this item. '
        || 'Expected an agreement that the netting set or one of its trades names.' end,
    case when is_in_financing_set
        then 'CCR117 netting_set_id: {found} is a set of securities financing, whose margin goes in sft_positions. '
        || 'Expected a set of derivatives.' end,
{% endcall %}
