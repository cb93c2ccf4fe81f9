{{ config(materialized='saccr_kept') }}

select * from {{ ref('saccr_weighted_sets') }}

-- depends_on: {{ ref('saccr_guard_gate') }}
