{{ config(materialized='saccr_kept') }}

select * from {{ ref('saccr_special_trades') }}

-- depends_on: {{ ref('saccr_guard_gate') }}
