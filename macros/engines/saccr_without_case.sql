{# A name in capitals, the same on every engine. U+00DF and U+1E9E, the sharp s, count as SS. #}
{% macro saccr_without_case(name) -%}
    {{ adapter.dispatch('saccr_without_case', 'saccr')("replace(replace(" ~ name ~ ", '\u00df', 'SS'), '\u1e9e', 'SS')") }}
{%- endmacro %}

{% macro default__saccr_without_case(name) -%}
    upper({{ name }})
{%- endmacro %}

{# Spark alone would spell out ligatures and the like, and so net names that DuckDB keeps apart. #}
{% macro spark__saccr_without_case(name) -%}
    array_join(transform(split({{ name }}, ''), letter -> if(length(upper(letter)) = 1, upper(letter), letter)), '')
{%- endmacro %}
