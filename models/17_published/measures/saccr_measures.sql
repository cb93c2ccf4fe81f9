{{ config(enabled=saccr.saccr_wants()) }}

{% set sources = {
    'cva': 'saccr_cva_capital', 'leverage': 'saccr_leverage_sets',
    'large_exposures': 'saccr_limit_groups', 'size_test': 'saccr_business_size',
} %}
{% set figures = [
    ('cva', 'capital', 'CVA capital', 'amount', 'capital'),
    ('cva', 'rwa', 'CVA RWA', 'amount', 'rwa'),
    ('cva', 'combined_rwa_floored', 'RWA with CVA, floored', 'amount', 'combined_rwa_floored'),
    ('leverage', 'exposure', 'Leverage exposure', 'amount', 'sum(exposure)'),
    ('large_exposures', 'large_count', 'Large exposures', 'count', 'count(case when is_large then 1 end)'),
    ('large_exposures', 'breach_count', 'Limits breached', 'count', 'count(case when is_breach then 1 end)'),
    ('size_test', 'size', 'Derivatives business', 'amount', 'size'),
    ('size_test', 'share_of_assets', 'Its share of assets', 'share', 'share_of_assets'),
    ('size_test', 'may_use_simplified', 'May use simplified', 'flag', 'cast(may_use_simplified as int)'),
    ('size_test', 'may_use_oem', 'May use OEM', 'flag', 'cast(may_use_oem as int)'),
] %}

{% for row in figures if saccr.saccr_wants(row[0]) %}
{% set measure, figure, label, unit, value = row %}
{{ 'union all' if not loop.first }}
select
    {{ figures.index(row) + 1 }} as position,
    '{{ measure }}' as measure,
    '{{ figure }}' as figure,
    '{{ label }}' as label,
    '{{ unit }}' as unit,
    cast(coalesce(headline.value, 0) as double) as value,
    run.is_complete,
    cast({{ saccr.saccr_limits_caveat() if measure == 'large_exposures' else 'null' }} as string) as caveat
from (select {{ value }} as value from {{ saccr.saccr_published(sources[measure]) }}) as headline
cross join {{ saccr.saccr_published('saccr_publication') }} as run
{% endfor %}
