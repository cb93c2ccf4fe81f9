-- What each margin agreement covers. One that is live in several sets is shared (Art. 275(3)).
-- Collateral booked to the agreement is filed under its home set.

select
    margin_agreement_id,
    count(case when is_live then 1 end) > 1 as is_shared,
    min(counterparty_reference) <> max(counterparty_reference) as has_several_counterparties,
    coalesce(
        min(case when is_live then netting_set_id end),
        case
            when (count(*) = 1 or not bool_or(is_legally_enforceable)) and not bool_or(is_financing)
                then min(netting_set_id)
        end
    ) as home_set_id,
    bool_and(is_trading_book or not is_live) as is_trading_book,
    min(case when is_live then settlement_currency end)
    <> max(case when is_live then settlement_currency end) as has_several_currencies
from {{ ref('saccr_agreement_links') }}
group by margin_agreement_id
