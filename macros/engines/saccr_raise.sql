{# An expression that fails the query with this message. #}
{% macro saccr_raise(message) -%}
    {{ adapter.dispatch('saccr_raise', 'saccr')(message) }}
{%- endmacro %}

{% macro default__saccr_raise(message) -%}
    error({{ message }})
{%- endmacro %}

{% macro spark__saccr_raise(message) -%}
    raise_error({{ message }})
{%- endmacro %}
