{{ config(materialized='ephemeral') }}

-- Each securities financing position with its netting set after the legal gate (Art. 196, 206),
-- and its liquidation period (Art. 224(2), 226, 285(3)-(5)). A trade that loses netting is revalued
-- no more often for that, so it keeps the terms of its agreement.

with positions as (
    select
        positions.position_id,
        positions.trade_id,
        positions.transaction_type,
        bool_or(positions.collateral_type = 'commodity') over (partition by positions.trade_id) as moves_commodities,
        positions.margin_type is not null as is_margin,
        positions.is_given,
        positions.collateral_type,
        positions.currency,
        case when not {{ saccr.saccr_is_no_name('positions.security_id') }} then positions.security_id end
            as security_id,
        positions.issuer_cqs,
        {{ saccr.saccr_residual_years('positions') }} as residual_maturity_years,
        positions.maturity_date,
        positions.market_value as stated_value,
        positions.market_value * rates.rate as market_value,
        sets.stated_set_key,
        sets.is_legally_enforceable as is_netted,
        sets.netting_set_id
        || case when sets.is_legally_enforceable then '' else '__split__' || positions.trade_id end as netting_set_id
    from {{ ref('saccr_book_sft_positions') }} as positions
    cross join {{ ref('saccr_rules') }} as rules
    inner join {{ ref('saccr_accepted_sets') }} as sets on positions.netting_set_id = sets.netting_set_id
    left join {{ ref('saccr_rates') }} as rates on positions.currency = rates.currency
),

contents as (
    select
        netting_set_id,
        stated_set_key,
        count(distinct case when not is_margin then trade_id end) as trade_count,
        bool_or(transaction_type = 'margin_loan') as has_margin_loan,
        min(case when is_given then currency end) as first_currency_given,
        max(case when is_given then currency end) as last_currency_given
    from positions
    group by netting_set_id, stated_set_key
),

kinds as (
    select distinct
        netting_set_id,
        transaction_type,
        moves_commodities
    from positions
),

terms as (
    select
        contents.*,
        kinds.transaction_type,
        kinds.moves_commodities,
        sets.netting_set_id as original_netting_set_id,
        sets.counterparty_reference,
        sets.settlement_currency,
        sets.is_trading_book,
        sets.named_agreement_id,
        case when sets.is_legally_enforceable then sets.margin_agreement_id end as margin_agreement_id,
        {{ saccr.saccr_is_hard_to_close('contents.trade_count') }} as is_hard_to_close,
        not sets.receives_no_margin and coalesce(agreements.remargining_frequency_days, 1) = 1 as is_margined_daily,
        kinds.transaction_type = 'margin_loan' or (contents.has_margin_loan and rules.sft_takes_longest_period = 1)
            as takes_loan_period
    from contents
    inner join kinds on contents.netting_set_id = kinds.netting_set_id
    inner join {{ ref('saccr_stated_sets') }} as sets on contents.stated_set_key = sets.stated_set_key
    cross join {{ ref('saccr_rules') }} as rules
    left join {{ ref('saccr_book_margin_agreements') }} as agreements
        on sets.named_agreement_id = agreements.margin_agreement_id
),

floors as (
    select
        terms.*,
        case
            when terms.is_hard_to_close then rules.mpor_illiquid_days
            when terms.takes_loan_period and terms.is_margined_daily then rules.margin_loan_liquidation_days
            -- Art. 192: with no right to daily margin, a loan is secured lending.
            when terms.takes_loan_period then rules.secured_lending_liquidation_days
            when terms.moves_commodities then rules.commodity_repo_liquidation_days
            else rules.repo_liquidation_days
        end as floor_days
    from terms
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
    floors.is_margined_daily,
    floors.is_hard_to_close,
    floors.floor_days,
    coalesce(agreements.remargining_frequency_days, 1) as remargining_frequency_days,
    coalesce(agreements.dispute_count, 0) as dispute_count,
    agreements.mpor_days as own_mpor_days,
    coalesce(
        positions.currency <> floors.first_currency_given or positions.currency <> floors.last_currency_given, false
    ) as differs_from_currency_given,
    {{ saccr.saccr_margin_period('floors.floor_days') }} as liquidation_days
from positions
inner join floors
    on
        positions.netting_set_id = floors.netting_set_id
        and positions.transaction_type = floors.transaction_type
        and positions.moves_commodities = floors.moves_commodities
cross join {{ ref('saccr_rules') }} as rules
left join {{ ref('saccr_book_margin_agreements') }} as agreements
    on floors.named_agreement_id = agreements.margin_agreement_id
