{{ config(materialized='ephemeral') }}

-- Net collateral C and its independent part NICA, per netting set and calculation (Art. 272(12a), 275).
-- A set under a shared agreement has only its own NICA to itself (Art. 278(3)).

{{ saccr.saccr_net_collateral(ref('saccr_collateral_values')) }}
