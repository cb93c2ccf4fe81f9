{# What a trade says of its risk driver, direction and currencies. A book has few such profiles, so
   lookups and text handling are done once per profile and not once per trade. #}
{% macro saccr_profile_columns() %}
    {{ return([
        'asset_class', 'currency', 'currency_leg2', 'mtm_currency', 'reference_entity', 'is_index',
        'reference_cqs', 'commodity_type', 'commodity_reference', 'is_inflation', 'is_volatility',
        'basis_pair', 'is_long',
    ]) }}
{% endmacro %}

{# The join condition between trades and their profiles. #}
{% macro saccr_same_profile(trades, profiles) -%}
    {{ adapter.dispatch('saccr_same_profile', 'saccr')(trades, profiles) }}
{%- endmacro %}

{% macro default__saccr_same_profile(trades, profiles) -%}
    ({{ trades }}.notional_leg2 is not null) = {{ profiles }}.has_notional_leg2
    {%- for column in saccr.saccr_profile_columns() %}
    and {{ trades }}.{{ column }} is not distinct from {{ profiles }}.{{ column }}
    {%- endfor %}
{%- endmacro %}

{# One comparison is twice as fast as fourteen. Were two profiles ever to share a 64-bit hash, their
   trades would count twice and the guard saccr_every_trade_lands_once would fail the run. #}
{% macro duckdb__saccr_same_profile(trades, profiles) -%}
    hash({{ trades }}.{{ saccr.saccr_profile_columns() | join(', ' ~ trades ~ '.') }}, {{ trades }}.notional_leg2 is not null)
    = hash({{ profiles }}.{{ saccr.saccr_profile_columns() | join(', ' ~ profiles ~ '.') }}, {{ profiles }}.has_notional_leg2)
{%- endmacro %}
