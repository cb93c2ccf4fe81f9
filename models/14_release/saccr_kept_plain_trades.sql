{{ config(materialized='saccr_kept') }}

select * from {{ ref('saccr_plain_trades') }}

-- depends_on: {{ ref('saccr_guard_gate') }}
