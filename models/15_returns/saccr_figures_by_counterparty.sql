{{ config(enabled=saccr.saccr_wants_reports(), materialized='ephemeral') }}

-- C 34.06 (Art. 430). It has figures only if every counterparty in it can be identified.

with largest as (
    select
        *,
        'identified' as scope
    from {{ ref('saccr_largest_counterparties') }}
    where (select count(gaps.lacks) from {{ ref('saccr_largest_counterparties') }} as gaps) = 0
)

{{ saccr.saccr_as_figures(
    'largest',
    ['trade_count', 'notional', 'positive_value', 'negative_value', 'ead_post_crm', 'ead', 'rwa'],
    texts=['name', 'code', 'code_type', 'national_code', 'sector', 'ccp_status', 'country'],
) }}
