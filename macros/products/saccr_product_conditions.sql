{# True for a row of trades whose size, periods or tranche saccr must work out. #}
{% macro saccr_has_terms_to_work_out() -%}
    (
        digital_payoff is not null or notional_multiple is not null or reference_volatility is not null
        or next_reset_date is not null or next_reset_years is not null or option_frequency_months is not null
        or nth_to_default is not null or basket_size is not null
    )
{%- endmacro %}

{# True for a row that is not yet in plain terms. It is never null, and where the book lacks these
   columns the engine drops the test. #}
{% macro saccr_is_in_bank_terms() -%}
    (
        product is not null or side is not null or is_cash_settled is not null
        or (counterparty_reference is not null and netting_set_id is null)
        or {{ saccr.saccr_has_terms_to_work_out() }}
    )
{%- endmacro %}

{# True for a row of `trades` with a term that most lack. A plain option has none. #}
{% macro saccr_has_special_terms() -%}
    (
        trades.leg_id is not null or trades.cdo_attachment is not null or trades.unpaid_premium is not null
        or trades.end_date is not null or trades.end_years is not null
        or trades.is_exchange_traded or trades.margin_agreement_id is not null or trades.is_margined is not null
    )
{%- endmacro %}

{# True where a list with spaces between its items holds this one. #}
{% macro saccr_is_listed(item, items) -%}
    instr(' ' || {{ items }} || ' ', ' ' || {{ item }} || ' ') > 0
{%- endmacro %}

{# How caps are cut into periods. These are conventions and limits, and not law. #}
{% macro saccr_period_limits() %}
    {{ return({'shortest_stub_years': 0.02, 'longest_span_years': 100, 'longest_period_months': 120}) }}
{% endmacro %}
