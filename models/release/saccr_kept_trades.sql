{{ config(materialized='saccr_kept') }}

select * from {{ ref('saccr_trade_measures') }}

-- depends_on: {{ ref('saccr_guard_gate') }}
