{{ config(materialized='ephemeral') }}

-- Each default fund contribution (Art. 307-309) and each failed trade (Art. 378, 379).

{% set blank = saccr.saccr_blank %}
{% set funds = ref('saccr_book_default_fund_contributions') %}
{% set failed = ref('saccr_book_failed_trades') %}
{% set counterparties = ref('saccr_book_counterparties') %}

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

{% call saccr.saccr_row_findings('default_fund_contributions', 'fund_rows', counterparty='ccp_reference') %}
    {{ saccr.saccr_declared_checks('default_fund_contributions') }}
    case when is_repeated then 'CCR114 contribution_id: Expected one row for each contribution.' end,
    case when has_unknown_ccp then 'CCR115 ccp_reference: Expected a row of counterparties.' end,
    case when is_no_ccp then 'CCR117 ccp_reference: {found} is not a CCP. Expected a counterparty that is one.' end,
    case when lacks_rate then 'CCR116 currency: Expected a rate against the reporting currency in fx_rates.' end,
    case when is_qccp and {{ blank('k_ccp') }} then 'CCR110 k_ccp: Expected the figure that the QCCP reports.' end,
    case when is_qccp and {{ blank('df_ccp') }} then 'CCR110 df_ccp: Expected the figure that the QCCP reports.' end,
    case when is_qccp and {{ blank('df_cm') }} then 'CCR110 df_cm: Expected the figure that the QCCP reports.' end,
    case when is_qccp and df_cm < prefunded_amount
        then 'CCR117 df_cm: All members together are said to have paid {found}, less than the bank alone. '
        || 'Expected at least prefunded_amount.' end,
{% endcall %}

union all

{% call saccr.saccr_row_findings('failed_trades', 'failed_rows', counterparty='counterparty_reference') %}
    {{ saccr.saccr_declared_checks('failed_trades') }}
    case when is_repeated then 'CCR114 failed_trade_id: Expected one row for each failed trade.' end,
    case when has_unknown_counterparty then 'CCR115 counterparty_reference: Expected a row of counterparties.' end,
    case when lacks_rate then 'CCR116 currency: Expected a rate against the reporting currency in fx_rates.' end,
    case when is_dvp and {{ blank('is_buyer') }} then 'CCR110 is_buyer: Expected a value, which dvp needs.' end,
    case when is_dvp and {{ blank('agreed_settlement_price') }}
        then 'CCR110 agreed_settlement_price: Expected a value, which dvp needs.' end,
    case when is_dvp and {{ blank('current_market_value') }}
        then 'CCR110 current_market_value: Expected a value, which dvp needs.' end,
    case when settlement_type = 'free_delivery' and {{ blank('value_transferred') }}
        then 'CCR110 value_transferred: Expected a value, which a free delivery needs.' end,
{% endcall %}
