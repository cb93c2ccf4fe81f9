{{ config(materialized='ephemeral') }}

-- Each default fund contribution (Art. 307-309) and each failed trade (Art. 378, 379).

{% set blank = saccr.saccr_blank %}
{% set funds = ref('saccr_book_default_fund_contributions') %}
{% set failed = ref('saccr_book_failed_trades') %}
{% set counterparties = ref('saccr_book_counterparties') %}
{% set rate_needed = 'a rate against the reporting currency in fx_rates' %}

with fund_rows as (
    select
        *,
        {{ saccr.saccr_is_repeated('contribution_id', funds) }} as is_repeated,
        {{ saccr.saccr_lacks_rate('currency') }} as lacks_rate,
        {{ saccr.saccr_is_unknown('ccp_reference', counterparties, 'counterparty_reference') }} as has_unknown_ccp,
        ccp_reference in (select ccps.counterparty_reference from {{ counterparties }} as ccps where ccps.is_qccp)
            as is_qccp,
        ccp_reference in (
            select others.counterparty_reference from {{ counterparties }} as others
            where others.entity_type not in ('ccp', 'institution', 'corporate')
        ) as is_no_ccp
    from {{ funds }}
),

failed_rows as (
    select
        *,
        {{ saccr.saccr_is_repeated('failed_trade_id', failed) }} as is_repeated,
        {{ saccr.saccr_lacks_rate('currency') }} as lacks_rate,
        {{ saccr.saccr_is_unknown('counterparty_reference', counterparties, 'counterparty_reference') }}
            as has_unknown_counterparty,
        settlement_type = 'dvp' as is_dvp
    from {{ failed }}
)

{{ saccr.saccr_row_findings('default_fund_contributions', 'fund_rows',
    saccr.saccr_declared_checks('default_fund_contributions') + [
    ('CCR114', 'contribution_id', 'is_repeated', 'one row for each contribution'),
    ('CCR115', 'ccp_reference', 'has_unknown_ccp', 'a row of counterparties'),
    ('CCR117', 'ccp_reference', 'is_no_ccp', 'a counterparty that is a CCP'),
    ('CCR116', 'currency', 'lacks_rate', rate_needed),
    ('CCR110', 'k_ccp', 'is_qccp and ' ~ blank('k_ccp'), 'the figure that the QCCP reports'),
    ('CCR110', 'df_ccp', 'is_qccp and ' ~ blank('df_ccp'), 'the figure that the QCCP reports'),
    ('CCR110', 'df_cm', 'is_qccp and ' ~ blank('df_cm'), 'the figure that the QCCP reports'),
    ('CCR117', 'df_cm', 'is_qccp and df_cm < prefunded_amount', 'at least prefunded_amount, which it includes'),
], counterparty='ccp_reference') }}

union all

{{ saccr.saccr_row_findings('failed_trades', 'failed_rows', saccr.saccr_declared_checks('failed_trades') + [
    ('CCR114', 'failed_trade_id', 'is_repeated', 'one row for each failed trade'),
    ('CCR115', 'counterparty_reference', 'has_unknown_counterparty', 'a row of counterparties'),
    ('CCR116', 'currency', 'lacks_rate', rate_needed),
    ('CCR110', 'is_buyer', 'is_dvp and ' ~ blank('is_buyer'), 'a value, which dvp needs'),
    ('CCR110', 'agreed_settlement_price', 'is_dvp and ' ~ blank('agreed_settlement_price'), 'a value, which dvp needs'),
    ('CCR110', 'current_market_value', 'is_dvp and ' ~ blank('current_market_value'), 'a value, which dvp needs'),
    ('CCR110', 'value_transferred', "settlement_type = 'free_delivery' and " ~ blank('value_transferred'),
        'a value, which a free delivery needs'),
], counterparty='counterparty_reference') }}
