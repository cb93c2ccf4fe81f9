{{ config(materialized='ephemeral') }}

-- The exposure of each netting set, of derivatives or of securities financing. Incurred CVA is
-- spread over a counterparty's derivative sets in proportion to their EAD (Art. 273(6)).

with write_downs as (
    select
        sets.counterparty_reference,
        least(max(terms.incurred_cva) / nullif(sum(sets.ead_ccr), 0), 1) as share
    from {{ ref('saccr_exposure_values') }} as sets
    inner join {{ ref('saccr_counterparty_terms') }} as terms
        on sets.counterparty_reference = terms.counterparty_reference
    where terms.incurred_cva > 0
    group by sets.counterparty_reference
)

select {{ saccr.saccr_small_side('write_downs') }}
    sets.netting_set_id,
    sets.stated_set_key,
    false as is_repo,
    sets.is_wrong_way,
    sets.is_margined,
    sets.is_margined_daily,
    sets.is_margined or sets.c_unmargined > 0 as is_secured,
    sets.netting_set_key = sets.stated_set_key as is_netted,
    sets.average_maturity,
    sets.longest_maturity,
    sets.longest_original_maturity,
    sets.ead_ccr as exposure_value,
    sets.ead_ccr * (1 - coalesce(write_downs.share, 0)) as drawn_amount
from {{ ref('saccr_exposure_values') }} as sets
left join write_downs on sets.counterparty_reference = write_downs.counterparty_reference

union all

select
    netting_set_id,
    stated_set_key,
    not has_margin_loan as is_repo,
    false as is_wrong_way,
    true as is_margined,
    is_margined_daily,
    true as is_secured,
    is_netted,
    cast(null as double) as average_maturity,
    cast(null as double) as longest_maturity,
    cast(null as double) as longest_original_maturity,
    exposure_value,
    exposure_value as drawn_amount
from {{ ref('saccr_financing_exposures') }}
