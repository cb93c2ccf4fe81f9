{# What a trade says of its risk driver and currencies. A book has few such profiles, so lookups
   and text handling are done once per profile and not once per trade. #}
{% macro saccr_profile_columns() %}
    {{ return([
        'asset_class', 'currency', 'currency_leg2', 'mtm_currency', 'reference_entity', 'is_index',
        'reference_cqs', 'commodity_type', 'commodity_reference', 'is_inflation', 'is_volatility',
        'basis_pair',
    ]) }}
{% endmacro %}

{% macro saccr_same_profile(trades, profiles) -%}
    ({{ trades }}.notional_leg2 is not null) = {{ profiles }}.has_notional_leg2
    {%- for column in saccr.saccr_profile_columns() %}
    and {{ trades }}.{{ column }} is not distinct from {{ profiles }}.{{ column }}
    {%- endfor %}
{%- endmacro %}
