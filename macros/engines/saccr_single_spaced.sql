{# Text with one space for each run of white space of any kind, and none at its ends. #}
{% macro saccr_single_spaced(text) -%}
    {%- set spaces = saccr.saccr_input_literal('[\\x09-\\x0d\\x1c-\\x1f\\x85\\p{Z}\\x{200b}\\x{feff}]+') -%}
    trim({{ adapter.dispatch('saccr_single_spaced', 'saccr')(text, spaces) }})
{%- endmacro %}

{% macro default__saccr_single_spaced(text, spaces) -%}
    regexp_replace({{ text }}, {{ spaces }}, ' ')
{%- endmacro %}

{% macro duckdb__saccr_single_spaced(text, spaces) -%}
    regexp_replace({{ text }}, {{ spaces }}, ' ', 'g')
{%- endmacro %}
