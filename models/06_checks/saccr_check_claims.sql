{{ config(materialized='ephemeral') }}

-- Claims of the own-currency weight that hold as stated, but that the book casts doubt on
-- (Art. 114(4), 115(5)). A book with no such claim is not scanned again.

with claims as (
    select
        sets.netting_set_id,
        sets.source_line,
        sets.settlement_currency,
        sets.is_own_currency_funded,
        sets.has_derivatives,
        sets.states_settlement_currency,
        case when sets.states_settlement_currency then sets.settlement_currency else terms.local_currency end
            as stated_currency,
        regimes.member_currencies
    from {{ ref('saccr_stated_sets') }} as sets
    cross join {{ ref('saccr_rules') }} as rules
    inner join {{ ref('saccr_regimes') }} as regimes on rules.regime = regimes.regime
    inner join {{ ref('saccr_counterparty_terms') }} as terms
        on sets.counterparty_reference = terms.counterparty_reference
    where
        sets.is_own_currency_funded and not sets.is_foreign_currency and terms.risk_weight is null
        and terms.entity_type in ('sovereign', 'regional_government', 'public_sector_entity')
),

dealt_in_it as (
    select {{ saccr.saccr_small_side('claims') }} distinct claims.netting_set_id
    from {{ ref('saccr_stated_trades') }} as trades
    inner join claims on trades.netting_set_id = claims.netting_set_id
    where claims.settlement_currency in (trades.currency, trades.currency_leg2)
),

claim_rows as (
    select
        claims.*,
        dealt_in_it.netting_set_id is not null as has_trade_in_it
    from claims
    left join dealt_in_it on claims.netting_set_id = dealt_in_it.netting_set_id
)

{% call saccr.saccr_row_findings('netting_sets', 'claim_rows', netting_set='netting_set_id') %}
    case when has_derivatives and not has_trade_in_it and not states_settlement_currency
        then 'CCR023 is_own_currency_funded: The set was taken to settle in ' || settlement_currency
        || ', but none of its trades is in that currency. Expected a settlement_currency that bears the claim out.' end,
    case when not {{ saccr.saccr_is_listed('stated_currency', 'member_currencies') }}
        then 'CCR023 is_own_currency_funded: ' || stated_currency || ' is the currency of no member state. '
        || 'Expected the claim only where the third country is equivalent and gives this weight itself.' end,
{% endcall %}
