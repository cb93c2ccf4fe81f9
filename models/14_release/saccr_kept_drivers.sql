{{ config(materialized='saccr_kept') }}

select * from {{ ref('saccr_risk_drivers') }}

-- depends_on: {{ ref('saccr_guard_gate') }}
