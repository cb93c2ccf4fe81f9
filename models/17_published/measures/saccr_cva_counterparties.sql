{{ config(enabled=saccr.saccr_wants('cva')) }}

select
    names.counterparty_reference,
    names.sector,
    cast(names.step as int) as cqs,
    names.risk_weight,
    names.ead,
    names.scva,
    names.snh as single_name_hedges,
    names.hma as hedge_misalignment,
    names.capital_contribution,
    totals.is_complete
from {{ saccr.saccr_published('saccr_cva_contributions') }} as names
inner join {{ saccr.saccr_published('saccr_counterparty_capital') }} as totals
    on names.counterparty_reference = totals.counterparty_reference
