{{ config(materialized='saccr_kept') }}

select * from {{ ref('saccr_margin_periods') }}

-- depends_on: {{ ref('saccr_guard_gate') }}
