{{ config(materialized='ephemeral') }}

-- How many rows of each table have amounts with no currency (Art. 279b(3)).

with counts as (
    select
        'trades' as table_name,
        'mtm_currency' as field_name,
        cast(sum(legs_without_currency) as bigint) as row_count
    from {{ ref('saccr_control_totals') }}

    union all
    select 'counterparties', 'annual_sales_currency', count(*)
    from {{ ref('saccr_book_counterparties') }}
    where annual_sales is not null and annual_sales_currency is null

    {% set hedges = ['cva_hedges'] if saccr.saccr_wants('cva') else [] %}
    {% for table in ['margin_agreements', 'default_fund_contributions', 'failed_trades'] + hedges %}
    union all
    select '{{ table }}', 'currency', count(*)
    from {{ ref('saccr_book_' ~ table) }}
    where currency is null
    {% endfor %}
)

select
    'CCR020' as code,
    table_name,
    cast(null as string) as row_key,
    field_name,
    'a currency code' as expected_value,
    'blank in ' || cast(row_count as string) || ' row(s)' as actual_value,
    cast(null as string) as netting_set_id,
    cast(null as string) as counterparty_reference,
    cast(null as string) as margin_agreement_id,
    'No currency is given in ' || {{ saccr.saccr_count_of('row_count', 'row') }}
    || ', so the amounts there were read in the reporting currency.' as detail
from counts
where row_count > 0
