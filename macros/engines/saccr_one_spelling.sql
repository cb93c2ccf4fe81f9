{# Text with plain spaces for no-break ones and, where the engine can, one spelling of each accent. #}
{% macro saccr_one_spelling(text) -%}
    {{ adapter.dispatch('saccr_one_spelling', 'saccr')("replace(replace(" ~ text ~ ", '\u00a0', ' '), '\u202f', ' ')") }}
{%- endmacro %}

{% macro default__saccr_one_spelling(text) -%}
    {{ text }}
{%- endmacro %}

{% macro duckdb__saccr_one_spelling(text) -%}
    nfc_normalize({{ text }})
{%- endmacro %}
