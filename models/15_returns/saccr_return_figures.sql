{{ config(enabled=saccr.saccr_wants_reports()) }}

-- Every figure that a return can show, named in words. The layout seeds turn the words into codes.

select 'approach' as subject, * from {{ ref('saccr_figures_by_approach') }}
union all
select 'category' as subject, * from {{ ref('saccr_figures_by_category') }}
union all
select 'collateral' as subject, * from {{ ref('saccr_figures_of_collateral') }}
union all
select 'ccp' as subject, * from {{ ref('saccr_figures_of_ccps') }}
union all
select 'settlement' as subject, * from {{ ref('saccr_figures_of_settlement') }}
union all
select 'weight' as subject, * from {{ ref('saccr_figures_by_weight') }}
union all
select 'original_exposure' as subject, * from {{ ref('saccr_figures_of_original_exposure') }}
union all
select 'counterparty' as subject, * from {{ ref('saccr_figures_by_counterparty') }}
union all
select 'pd' as subject, * from {{ ref('saccr_figures_by_pd') }}
union all
select 'credit' as subject, * from {{ ref('saccr_figures_of_credit') }}
{%- for subject, measure in {'size': 'size_test', 'cva': 'cva', 'leverage': 'leverage'}.items()
    if saccr.saccr_wants(measure) %}
union all
select '{{ subject }}' as subject, * from {{ ref('saccr_figures_of_' ~ subject) }}
{%- endfor %}
