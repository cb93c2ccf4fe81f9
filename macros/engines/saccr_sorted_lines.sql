{# An aggregate: the texts in order, one to a line. #}
{% macro saccr_sorted_lines(text) -%}
    {{ adapter.dispatch('saccr_sorted_lines', 'saccr')(text) }}
{%- endmacro %}

{% macro default__saccr_sorted_lines(text) -%}
    string_agg({{ text }}, chr(10) order by {{ text }})
{%- endmacro %}

{% macro spark__saccr_sorted_lines(text) -%}
    nullif(array_join(sort_array(collect_list({{ text }})), chr(10)), '')
{%- endmacro %}
