select * from {{ ref('saccr_rules') }}

-- depends_on: {{ ref('saccr_guard_gate') }}
