{# In a select list: one row for each item of a comma-separated text. #}
{% macro saccr_split_to_rows(text) -%}
    {{ adapter.dispatch('saccr_split_to_rows', 'saccr')(text) }}
{%- endmacro %}

{% macro default__saccr_split_to_rows(text) -%}
    unnest(string_split({{ text }}, ','))
{%- endmacro %}

{% macro spark__saccr_split_to_rows(text) -%}
    explode(split({{ text }}, ','))
{%- endmacro %}
