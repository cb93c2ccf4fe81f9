{# Every declared column of an input table, so that a new one passes through a stage by itself.
   A column in `made` is taken from made_<column>, and one in `taken_from` from the SQL given there.
   The declarations cannot be read while dbt parses. #}
{% macro saccr_book_columns(table, made=[], taken_from={}, with_text=true) -%}
    {%- for name, declared in (saccr.saccr_declared_tables()[table].columns if execute else {}).items() -%}
        {%- set source = 'made_' ~ name if name in made else taken_from.get(name) -%}
        {{ source ~ ' as ' if source }}{{ name }},
        {{- ' ' ~ name ~ '__text,' if with_text and declared.type in ('number', 'integer', 'date', 'flag') }}
    {% endfor -%}
    source_line
{%- endmacro %}

{# The same columns, for a row that saccr makes: those in `made`, and the rest at their defaults. #}
{% macro saccr_default_columns(table, made) -%}
    {%- for name, declared in (saccr.saccr_declared_tables()[table].columns if execute else {}).items() -%}
        {%- set default = declared.get('default', 'null') -%}
        {%- if name in made -%}
            made_{{ name }}
        {%- else -%}
            {{ saccr.saccr_input_literal(default) if 'default' in declared and default is string else default | lower }}
        {%- endif %} as {{ name }},
        {{- ' null as ' ~ name ~ '__text,' if declared.type in ('number', 'integer', 'date', 'flag') }}
    {% endfor -%}
    null as source_line
{%- endmacro %}
