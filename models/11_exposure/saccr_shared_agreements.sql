{{ config(materialized='ephemeral') }}

-- Art. 275(3): one replacement cost for an agreement that covers several sets,
--     max(sum of positive values - max(C, 0), 0) + max(sum of negative values - min(C, 0), 0).

{{ saccr.saccr_shared_rc(ref('saccr_collateral_values')) }}
