{# `body`, with `name` standing for the double `value`. A lambda over a one-item array works the
   value out once, so nested formulas neither repeat their arguments' SQL nor their work. #}
{% macro saccr_let(name, value, body) -%}
    {{ adapter.dispatch('saccr_let', 'saccr')(name, 'cast(' ~ value ~ ' as double)', body) }}
{%- endmacro %}

{% macro default__saccr_let(name, value, body) -%}
    list_transform([{{ value }}], lambda {{ name }}: {{ body }})[1]
{%- endmacro %}

{% macro spark__saccr_let(name, value, body) -%}
    transform(array({{ value }}), {{ name }} -> {{ body }})[0]
{%- endmacro %}
