{{ config(materialized='ephemeral') }}

-- Net collateral C and its independent part NICA, per netting set and run (Art. 272(12a), 275).
-- A set under a shared agreement has only its own NICA to itself (Art. 278(3)).

select
    stated_set_key as netting_set_key,
    sum(case when not is_shared or (margin_type = 'independent' and not is_pooled) then margined_value else 0 end)
        as c_margined,
    sum(case when margin_type = 'independent' and not is_pooled then margined_value else 0 end) as nica_margined,
    sum(unmargined_value) as c_unmargined,
    sum(case when margin_type = 'independent' then unmargined_value else 0 end) as nica_unmargined
from {{ ref('saccr_collateral_values') }}
group by stated_set_key
