-- Which netting sets each margin agreement reaches: those that name it, and those with a trade
-- that does (Art. 274(4), 275(3)). A link is live where margin is received under it for trades:
-- a set with none is no netting set (Art. 272(4)).

with trade_terms as (
    select distinct
        netting_set_id,
        margin_agreement_id,
        coalesce(is_margined, true) as is_margined
    from {{ ref('saccr_stated_trades') }}
    where margin_agreement_id is not null or not is_margined
),

links as (
    select
        netting_set_id,
        named_agreement_id as margin_agreement_id,
        margin_agreement_id is not null as is_margined
    from {{ ref('saccr_stated_sets') }}
    where named_agreement_id is not null

    union all

    select
        trade_terms.netting_set_id,
        trade_terms.margin_agreement_id,
        trade_terms.is_margined
    from trade_terms
    inner join {{ ref('saccr_stated_sets') }} as sets on trade_terms.netting_set_id = sets.netting_set_id
    where trade_terms.margin_agreement_id <> coalesce(sets.named_agreement_id, '')
)

select
    links.margin_agreement_id,
    links.netting_set_id,
    min(sets.counterparty_reference) as counterparty_reference,
    min(sets.settlement_currency) as settlement_currency,
    bool_and(sets.is_trading_book) as is_trading_book,
    bool_or(sets.is_financing) as is_financing,
    bool_or(sets.is_legally_enforceable) as is_legally_enforceable,
    bool_or(sets.has_derivatives or sets.is_financing) as has_trades,
    bool_or(links.is_margined and sets.is_legally_enforceable and not sets.is_financing) as is_margined,
    bool_or(links.is_margined and sets.is_legally_enforceable and not sets.is_financing and sets.has_derivatives)
        as is_live
from links
inner join {{ ref('saccr_stated_sets') }} as sets on links.netting_set_id = sets.netting_set_id
group by links.margin_agreement_id, links.netting_set_id
