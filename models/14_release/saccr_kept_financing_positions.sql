{{ config(materialized='saccr_kept') }}

select * from {{ ref('saccr_financing_positions') }}

-- depends_on: {{ ref('saccr_guard_gate') }}
