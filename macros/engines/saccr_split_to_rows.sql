{# In a select list: one row for each item of a text. The separator is SQL, and no pattern. #}
{% macro saccr_split_to_rows(text, separator="','") -%}
    {{ adapter.dispatch('saccr_split_to_rows', 'saccr')(text, separator) }}
{%- endmacro %}

{% macro default__saccr_split_to_rows(text, separator) -%}
    unnest(string_split({{ text }}, {{ separator }}))
{%- endmacro %}

{% macro spark__saccr_split_to_rows(text, separator) -%}
    explode(split({{ text }}, {{ separator }}))
{%- endmacro %}
