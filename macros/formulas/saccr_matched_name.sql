{# What two spellings of one issuer, commodity or risk driver have in common. #}
{% macro saccr_matched_name(name) -%}
    {{ saccr.saccr_without_case(saccr.saccr_single_spaced(name)) }}
{%- endmacro %}
