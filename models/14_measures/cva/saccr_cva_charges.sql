{{ config(materialized='table', enabled=saccr.saccr_wants('cva')) }}

-- The CVA charge of each scope. With rho = 0.5 and N = SCVA - SNH (Art. 384(2)-(3)):
--     K_reduced = sqrt((rho x sum SCVA)^2 + (1 - rho^2) x sum SCVA^2)
--     K_hedged  = sqrt((rho x sum N - IH)^2 + (1 - rho^2) x sum N^2 + sum HMA)
--     charge    = 0.65 x (0.25 x K_reduced + 0.75 x K_hedged)
-- With no hedges the two K are one. The old standardised method is 2.33 x K_hedged.
-- The simplified method takes a multiple of the default-risk capital of the same sets (Art. 385).

with scopes as (
    select 'covered' as scope
    union all
    select 'with_exempt'
),

charges as (
    {{ saccr.saccr_cva_charge('scopes', ref('saccr_cva_positions')) }}
)

select * from charges
