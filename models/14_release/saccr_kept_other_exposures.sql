{{ config(materialized='saccr_kept') }}

select * from {{ ref('saccr_other_exposures') }}

-- depends_on: {{ ref('saccr_guard_gate') }}
