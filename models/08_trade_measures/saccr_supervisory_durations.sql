{{ config(materialized='ephemeral') }}

-- Art. 279b(1)(a): the notional of an interest rate or credit trade is multiplied by
--     SD = (exp(-R x S) - exp(-R x E)) / R,  at least ten business days.
-- The simplified method takes E - S (Art. 281(2)), and the original exposure method M (Art. 282(4)).

select
    trades.*,
    rules.method,
    {{ saccr.saccr_duration_of_method() }} as supervisory_duration
from {{ ref('saccr_trade_terms') }} as trades
cross join {{ ref('saccr_rules') }} as rules
