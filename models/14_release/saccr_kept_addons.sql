{{ config(materialized='saccr_kept') }}

select * from {{ ref('saccr_hedging_set_addons') }}

-- depends_on: {{ ref('saccr_guard_gate') }}
