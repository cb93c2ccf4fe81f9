{{ config(enabled=saccr.saccr_wants_reports()) }}

-- Returns that show the same thing by different routes agree. The first sum of cells in each list
-- equals the others together: (template, sheet, rows, column), where '*' is any.

{% set pairs = {
    'EAD': [('C 34.02', '0001', '0110', '0170'), ('CCR1', '*', '6', 'g'), ('CCR8', '*', '2,12', 'a')],
    'RWEA': [
        ('C 34.02', '0001', '0110', '0200'), ('C 34.02', '0002', '0110', '0200'), ('C 34.10', '*', '0020,0120', '0020'),
    ],
    'Standardised EAD': [('C 34.02', '0001', '0110', '0180'), ('CCR3', 'with_ccp', '11', 'l')],
    'Standardised EAD outside CCPs': [('C 34.02', '0002', '0110', '0180'), ('CCR3', 'without_ccp', '11', 'l')],
    'Collateral': [('C 34.08', '*', '0090', '*'), ('CCR5', '*', '9', '*')],
    'Trades': [('C 34.02', '0001', '0020,0030', '0020'), ('C 34.03', '*', '0010', '0030')],
    'Notional': [('C 34.02', '0001', '0020,0030', '0030'), ('C 34.03', '*', '0010', '0040')],
} %}

with terms as (
    select listed.*
    from (
        values
        {%- for subject, sums in pairs.items() %}
        {%- set is_last = loop.last %}
        {%- for cells in sums %}
        {%- set quoted = "'" ~ cells | join("', '") ~ "'" %}
        ('{{ subject }}', {{ loop.first | lower }}, {{ quoted }})
        {{- ',' if not (is_last and loop.last) }}
        {%- endfor %}
        {%- endfor %}
    ) as listed (subject, is_whole, template, sheet, row_codes, column_codes)
),

sides as (
    select
        terms.subject,
        sum(case when terms.is_whole then cells.value else 0 end) as whole,
        sum(case when terms.is_whole then 0 else cells.value end) as parts
    from terms
    inner join {{ ref('saccr_return_cells') }} as cells
        on
            terms.template = cells.template
            and terms.sheet in ('*', cells.sheet)
            and instr(',' || terms.row_codes || ',', ',' || cells.row_code || ',') > 0
            and terms.column_codes in ('*', cells.column_code)
    group by terms.subject
)

select *
from sides
where {{ saccr.saccr_differs('whole', 'parts') }}
