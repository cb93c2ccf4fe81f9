{# Any text, or none, as a SQL string. #}
{% macro saccr_input_literal(text) %}
    {% if text is none %}
        {{ return('cast(null as string)') }}
    {% endif %}
    {{ return(adapter.dispatch('saccr_input_literal', 'saccr')(text | string)) }}
{% endmacro %}


{% macro default__saccr_input_literal(text) %}
    {{ return("'" ~ text | replace("'", "''") ~ "'") }}
{% endmacro %}


{% macro spark__saccr_input_literal(text) %}
    {{ return("'" ~ text | replace('\\', '\\\\') | replace("'", "\\'") | replace('$', '\\u0024') ~ "'") }}
{% endmacro %}
