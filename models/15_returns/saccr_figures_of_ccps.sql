{{ config(enabled=saccr.saccr_wants_reports(), materialized='ephemeral') }}

-- C 34.10 and CCR8 (Art. 439(i)). Initial margin that is not segregated is inside the exposure of its
-- set (Art. 276), so the margin rows show fair values and add no RWEA. At a QCCP an unfunded
-- contribution takes no weight (Art. 310).

with funds as (
    select
        case when ccps.is_qccp then 'qccp' else 'other' end as ccp_kind,
        book.prefunded_amount * coalesce(rates.rate, 1) as prefunded,
        book.unfunded_amount * coalesce(rates.rate, 1) as unfunded,
        exposures.risk_weight as prefunded_weight,
        case when ccps.is_qccp then 0 else exposures.risk_weight end as unfunded_weight
    from {{ ref('saccr_book_default_fund_contributions') }} as book
    inner join {{ ref('saccr_other_exposures') }} as exposures
        on 'df__' || book.contribution_id = exposures.exposure_reference
    inner join {{ ref('saccr_counterparty_terms') }} as ccps on book.ccp_reference = ccps.counterparty_reference
    left join {{ ref('saccr_rates') }} as rates on book.currency = rates.currency
),

entries as (
    select ccp_kind, 'trades' as entry, ead, rwa
    from {{ ref('saccr_return_sets') }}
    union all
    select ccp_kind, case when is_segregated then 'segregated' else 'unsegregated' end, market_value, 0
    from {{ ref('saccr_return_collateral') }}
    where margin_type = 'independent'
    union all
    select ccp_kind, 'prefunded', prefunded, prefunded * prefunded_weight from funds
    union all
    select ccp_kind, 'unfunded', unfunded, unfunded * unfunded_weight from funds
),

placed as (
    select ccp_kind, entry, ead, rwa from entries
    union all
    select ccp_kind, 'total', ead, rwa from entries
    union all
    select ccp_kind, product, ead, rwa from {{ ref('saccr_return_sets') }}
),

summed as (
    select
        'all' as scope,
        ccp_kind || ' ' || entry as row_member,
        sum(ead) as ead,
        sum(rwa) as rwa
    from placed
    where ccp_kind is not null
    group by ccp_kind, entry
)

{{ saccr.saccr_as_figures('summed', ['ead', 'rwa']) }}
