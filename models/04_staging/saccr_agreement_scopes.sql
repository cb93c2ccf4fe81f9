-- What each margin agreement covers. One that is live in several sets is shared (Art. 275(3)).
-- Collateral booked to the agreement is filed under its home set.

with links as (
    select
        *,
        -- An empty set can be the home only where all are empty.
        has_trades or not bool_or(has_trades) over (partition by margin_agreement_id) as may_be_home
    from {{ ref('saccr_agreement_links') }}
)

select
    margin_agreement_id,
    count(case when is_live then 1 end) > 1 as is_shared,
    min(counterparty_reference) <> max(counterparty_reference) as has_several_counterparties,
    coalesce(
        min(case when may_be_home and is_margined then netting_set_id end),
        case
            when bool_or(is_financing) then null
            when count(case when may_be_home then 1 end) = 1 or not bool_or(may_be_home and is_legally_enforceable)
                then min(case when may_be_home then netting_set_id end)
        end
    ) as home_set_id,
    bool_and(is_trading_book or not is_live) as is_trading_book,
    min(case when is_live then settlement_currency end)
    <> max(case when is_live then settlement_currency end) as has_several_currencies
from links
group by margin_agreement_id
