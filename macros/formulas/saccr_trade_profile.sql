{# What a trade says of its risk driver, direction and currencies. A book has few such profiles, so
   lookups and text handling are done once per profile and not once per trade. #}
{% macro saccr_profile_columns() %}
    {{ return([
        'asset_class', 'currency', 'currency_leg2', 'mtm_currency', 'reference_entity', 'is_index',
        'reference_cqs', 'reference_factor', 'commodity_type', 'commodity_reference', 'is_inflation',
        'is_volatility', 'basis_pair', 'is_long',
    ]) }}
{% endmacro %}

{# The join condition between trades and their profiles. A profile's asset_class may be the class
   that it is calculated in, so the join takes the stated one. #}
{% macro saccr_same_profile(trades, profiles) -%}
    ({{ trades }}.notional_leg2 is not null) = {{ profiles }}.has_notional_leg2
    and {{ trades }}.asset_class is not distinct from {{ profiles }}.stated_asset_class
    {%- for column in saccr.saccr_profile_columns() if column != 'asset_class' %}
    and {{ trades }}.{{ column }} is not distinct from {{ profiles }}.{{ column }}
    {%- endfor %}
{%- endmacro %}
