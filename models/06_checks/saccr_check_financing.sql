{{ config(materialized='ephemeral') }}

-- Each securities financing position, and its agreement with the others (Art. 220, 223).

{% set positions = ref('saccr_book_sft_positions') %}

with described as (
    select
        positions.*,
        {{ saccr.saccr_residual_years('positions') }} as residual_years,
        concat_ws(
            '|', positions.collateral_type, positions.currency,
            cast(ratings.cqs as string), cast(positions.residual_maturity_years as string),
            cast(positions.maturity_date as string)
        ) as security_terms,
        ratings.cqs as step,
        -- Cash and gold net by type, so a cash leg may carry the id of the security that it pays for.
        case
            when positions.collateral_type not in ('cash', 'gold')
                and not {{ saccr.saccr_is_no_name('positions.security_id') }}
                then positions.security_id
        end as security_key,
        coalesce(positions.netting_set_id, '') as stated_set_id
    from {{ positions }} as positions
    cross join {{ ref('saccr_rules') }} as rules
    left join {{ ref('saccr_ratings') }} as ratings on positions.issuer_cqs = ratings.rating
),

position_rows as (
    select
        *,
        {{ saccr.saccr_is_repeated('position_id', positions) }} as is_repeated,
        {{ saccr.saccr_lacks_rate('currency') }} as lacks_rate,
        {{ saccr.saccr_is_unknown_rating('issuer_cqs') }} as has_unknown_rating,
        {{ saccr.saccr_has_maturity_bands() }} as has_maturity_bands,
        {{ saccr.saccr_is_unknown('netting_set_id', ref('saccr_book_netting_sets'), 'netting_set_id') }}
            as has_unknown_set,
        min(stated_set_id) over by_trade <> max(stated_set_id) over by_trade as is_in_several_sets,
        min(transaction_type) over by_trade <> max(transaction_type) over by_trade as has_several_types,
        min(security_terms) over by_security <> max(security_terms) over by_security as has_several_terms,
        min(step) over across_sets <> max(step) over across_sets as has_several_steps
    from described
    window
        by_trade as (partition by trade_id),
        by_security as (partition by netting_set_id, security_key),
        across_sets as (partition by security_key)
)

{% call saccr.saccr_row_findings('sft_positions', 'position_rows', netting_set='netting_set_id') %}
    {{ saccr.saccr_declared_checks('sft_positions') }}
    {{ saccr.saccr_security_checks() }}
    case when is_repeated then 'CCR114 position_id: Expected one row for each position.' end,
    case when has_unknown_set then 'CCR115 netting_set_id: Expected a row of netting_sets.' end,
    case when lacks_rate then 'CCR116 currency: Expected a rate against the reporting currency in fx_rates.' end,
    case when trade_id is not null and is_in_several_sets
        then 'CCR117 netting_set_id: This position is in {found}, and another of the same trade is not. '
        || 'Expected every position of a trade in one netting set.' end,
    case when trade_id is not null and has_several_types
        then 'CCR117 transaction_type: This position is {found}, and another of the same trade is not. '
        || 'Expected one type for every position of a trade.' end,
    case when security_id is not null and security_key is null and collateral_type not in ('cash', 'gold')
        then 'CCR022 security_id: {found} names no security, so this position nets with no other. '
        || 'Expected the id of the security, or a blank.' end,
    case when {{ saccr.saccr_is_no_name('trade_id', is_numbered=true) }}
        then 'CCR059 trade_id: Expected the id of the trade.' end,
    case when security_key is not null and has_several_terms
        then 'CCR117 security_id: The set describes {found} in two ways. '
        || 'Expected one type, currency, rating and maturity for this security throughout the set.' end,
    case when security_key is not null and has_several_steps and not has_several_terms
        then 'CCR023 issuer_cqs: This security is rated {found} here, and otherwise in another set. '
        || 'Expected one credit quality step throughout the book.' end,
{% endcall %}
