{{ config(enabled=saccr.saccr_wants_reports() and saccr.saccr_wants('cva', 'leverage')) }}

-- C 25.01 shows the run's CVA charge, and our rows of C 47.00 add up to its leverage exposure.

with reported as (
    select
        template,
        sum(value) as value,
        -- The reliefs may cancel all the rest, so the tolerance follows the gross size.
        sum(abs(value) - value) as gross
    from {{ ref('saccr_return_cells') }}
    where template = 'C 47.00' or (template = 'C 25.01' and row_code = '0010' and column_code = '0290')
    group by template
),

calculated as (
    {%- if saccr.saccr_wants('cva') %}
    select 'C 25.01' as template, rwa as value from {{ ref('saccr_cva_capital') }}
    {{ 'union all' if saccr.saccr_wants('leverage') }}
    {%- endif %}
    {%- if saccr.saccr_wants('leverage') %}
    select 'C 47.00' as template, coalesce(sum(exposure), 0) as value from {{ ref('saccr_leverage_sets') }}
    {%- endif %}
)

select
    reported.template,
    reported.value as reported_value,
    calculated.value
from reported
inner join calculated on reported.template = calculated.template
where {{ saccr.saccr_differs('(reported.value + reported.gross)', '(calculated.value + reported.gross)') }}
