{# A 64-bit hash. It only narrows a search, so a collision costs time and changes no result. #}
{% macro saccr_text_hash(text) -%}
    {{ adapter.dispatch('saccr_text_hash', 'saccr')(text) }}
{%- endmacro %}

{% macro default__saccr_text_hash(text) -%}
    hash({{ text }})
{%- endmacro %}

{% macro spark__saccr_text_hash(text) -%}
    xxhash64({{ text }})
{%- endmacro %}
