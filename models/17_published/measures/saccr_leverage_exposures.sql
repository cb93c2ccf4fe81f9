{{ config(enabled=saccr.saccr_wants('leverage')) }}

select
    exposure_reference,
    netting_set_id,
    counterparty_reference,
    replacement_cost,
    potential_exposure,
    protection_written,
    protection_offset,
    sft_assets,
    sft_addon,
    exempt_exposure,
    exemption,
    exposure
from {{ saccr.saccr_published('saccr_leverage_sets') }}
