{{ config(materialized='ephemeral') }}

-- Each securities financing position with its netting set after the legal gate (Art. 196, 206),
-- and its liquidation period (Art. 224(2), 285(3)-(5)).

with positions as (
    select
        positions.position_id,
        positions.trade_id,
        positions.transaction_type,
        positions.is_given,
        positions.collateral_type,
        positions.currency,
        positions.security_id,
        positions.issuer_cqs,
        positions.residual_maturity_years,
        positions.market_value * rates.rate as market_value,
        sets.stated_set_key,
        sets.is_legally_enforceable as is_netted,
        sets.netting_set_id
        || case when sets.is_legally_enforceable then '' else '__split__' || positions.trade_id end as netting_set_id
    from {{ ref('saccr_book_sft_positions') }} as positions
    inner join {{ ref('saccr_accepted_sets') }} as sets on positions.netting_set_id = sets.netting_set_id
    left join {{ ref('saccr_rates') }} as rates on positions.currency = rates.currency
),

contents as (
    select
        netting_set_id,
        stated_set_key,
        count(distinct trade_id) as trade_count,
        bool_or(transaction_type = 'margin_loan') as has_margin_loan,
        min(case when is_given then currency end) as first_currency_given,
        max(case when is_given then currency end) as last_currency_given
    from positions
    group by netting_set_id, stated_set_key
),

kinds as (
    select distinct
        netting_set_id,
        transaction_type
    from positions
),

floors as (
    select
        contents.*,
        kinds.transaction_type,
        sets.netting_set_id as original_netting_set_id,
        sets.counterparty_reference,
        sets.settlement_currency,
        sets.is_trading_book,
        case when sets.is_legally_enforceable then sets.margin_agreement_id end as margin_agreement_id,
        case
            when {{ saccr.saccr_is_hard_to_close('contents.trade_count') }} then rules.mpor_illiquid_days
            when kinds.transaction_type = 'margin_loan' then rules.margin_loan_liquidation_days
            when contents.has_margin_loan and rules.sft_takes_longest_period = 1 then rules.margin_loan_liquidation_days
            else rules.repo_liquidation_days
        end as floor_days
    from contents
    inner join kinds on contents.netting_set_id = kinds.netting_set_id
    inner join {{ ref('saccr_stated_sets') }} as sets on contents.stated_set_key = sets.stated_set_key
    cross join {{ ref('saccr_rules') }} as rules
)

select
    positions.*,
    floors.original_netting_set_id,
    floors.counterparty_reference,
    floors.settlement_currency,
    floors.is_trading_book,
    floors.has_margin_loan,
    floors.margin_agreement_id,
    coalesce(
        positions.currency <> floors.first_currency_given or positions.currency <> floors.last_currency_given, false
    ) as differs_from_currency_given,
    {{ saccr.saccr_margin_period('floors.floor_days') }} as liquidation_days
from positions
inner join floors
    on positions.netting_set_id = floors.netting_set_id and positions.transaction_type = floors.transaction_type
cross join {{ ref('saccr_rules') }} as rules
left join {{ ref('saccr_book_margin_agreements') }} as agreements
    on floors.margin_agreement_id = agreements.margin_agreement_id
