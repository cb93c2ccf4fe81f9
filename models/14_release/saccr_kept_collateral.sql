{{ config(materialized='saccr_kept') }}

select * from {{ ref('saccr_collateral_values') }}

-- depends_on: {{ ref('saccr_guard_gate') }}
