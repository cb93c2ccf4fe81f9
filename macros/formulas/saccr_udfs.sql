{# The Python UDFs of scripts/saccr/udfs.py. #}

{% macro saccr_option_delta(call_put, price, strike, years, volatility) -%}
    saccr_option_delta({{ call_put }}, {{ price }}, {{ strike }}, {{ years }}, {{ volatility }})
{%- endmacro %}

{% macro saccr_pfe_multiplier(surplus, addon, floor) -%}
    saccr_pfe_multiplier({{ surplus }}, {{ addon }}, {{ floor }})
{%- endmacro %}

{% macro saccr_normal_cdf(x) -%}
    saccr_normal_cdf({{ x }})
{%- endmacro %}

{% macro saccr_normal_quantile(probability) -%}
    saccr_normal_quantile({{ probability }})
{%- endmacro %}
