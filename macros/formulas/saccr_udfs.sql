{# The Python UDFs of scripts/saccr/running/udfs.py, or their SQL twins where the plugin is not loaded. #}

{% macro saccr_option_delta(call_put, price, strike, years, volatility) -%}
    {{ saccr.saccr_udf('saccr_option_delta', [call_put, price, strike, years, volatility]) }}
{%- endmacro %}

{% macro saccr_pfe_multiplier(surplus, addon, floor) -%}
    {{ saccr.saccr_udf('saccr_pfe_multiplier', [surplus, addon, floor]) }}
{%- endmacro %}

{% macro saccr_normal_cdf(x) -%}
    {{ saccr.saccr_udf('saccr_normal_cdf', [x]) }}
{%- endmacro %}

{% macro saccr_normal_quantile(probability) -%}
    {{ saccr.saccr_udf('saccr_normal_quantile', [probability]) }}
{%- endmacro %}


{% macro saccr_udf(name, arguments) -%}
    {{ adapter.dispatch('saccr_udf', 'saccr')(name, arguments) }}
{%- endmacro %}

{% macro default__saccr_udf(name, arguments) -%}
    {{ saccr[name ~ '_twin'](*arguments) }}
{%- endmacro %}

{% macro duckdb__saccr_udf(name, arguments) -%}
    {{ name ~ '(' ~ arguments | join(', ') ~ ')' if saccr.saccr_has_plugin() else saccr.default__saccr_udf(name, arguments) }}
{%- endmacro %}
