{{ config(enabled=saccr.saccr_wants('cva')) }}

select
    cva.method,
    cva.version,
    cva.counterparty_count,
    cva.ead,
    cva.scva,
    cva.snh as single_name_hedges,
    cva.ih as index_hedges,
    cva.k_reduced,
    cva.k_hedged,
    cva.covered_rwa,
    cva.uncleared_notional,
    cva.transitional_scalar,
    cva.capital,
    cva.rwa,
    cva.capital_with_exempt,
    cva.capital_with_exempt - cva.capital as exempt_capital,
    cva.default_risk_rwa,
    cva.combined_rwa,
    cva.combined_rwa_standardised,
    cva.combined_rwa_floored,
    run.is_complete
from {{ saccr.saccr_published('saccr_cva_capital') }} as cva
cross join {{ saccr.saccr_published('saccr_publication') }} as run
