{# The input models. Their rows come from one of three places, in the same fixed schema:
   the plugin's file reader, a host project's models, or Parquet files that the engine reads itself. #}

{% macro saccr_has_plugin() %}
    {% set modules = (target.get('plugins') or []) | map(attribute='module') %}
    {{ return(target.type == 'duckdb' and 'saccr.plugin' in modules) }}
{% endmacro %}


{# Every input follows saccr_settings, where a run starts. #}
{% macro saccr_follow_settings() %}
    {% do ref('saccr_settings') if not execute %}
{% endmacro %}


{% macro saccr_uses_reader() %}
    {{ return(saccr.saccr_has_plugin() and not saccr.saccr_host_models() and saccr.saccr_setting('book') is not none) }}
{% endmacro %}


{% macro saccr_book_table(table) %}
    {{ config(materialized='saccr_input' if saccr.saccr_uses_reader() or target.type == 'spark' else 'view') }}
    {% do saccr.saccr_follow_settings() %}
    {% if saccr.saccr_uses_reader() %}
        {{ saccr.saccr_reader_query().sql if execute }}
    {% else %}
        {% set book = saccr.saccr_engine_book(table) %}
        {{ saccr.saccr_typed_select(table, book.sources.get(table)) if execute }}
    {% endif %}
{% endmacro %}


{% macro saccr_book_faults() %}
    {% do saccr.saccr_follow_settings() %}
    {% do saccr.saccr_refuse_unknown_vars() %}
    {% if saccr.saccr_uses_reader() %}
        {{ saccr.saccr_reader_query().sql if execute }}
    {% else %}
        {% set names = ['code', 'table_name', 'row_key', 'field_name', 'expected_value', 'actual_value', 'detail'] %}
        {% for fault in [{}] + saccr.saccr_engine_book().faults %}
            {{ 'select' if loop.first else 'union all select' }}
            {% for name in names -%}
                {{ saccr.saccr_input_literal(fault.get(name)) }} as {{ name }}{{ ', ' if not loop.last }}
            {%- endfor %}
            {{ 'where false' if loop.first }}
        {% endfor %}
    {% endif %}
{% endmacro %}


{# Empty without a mapping. #}
{% macro saccr_book_origins() %}
    {% do saccr.saccr_follow_settings() %}
    {% if saccr.saccr_uses_reader() %}
        {{ saccr.saccr_reader_query().sql if execute }}
    {% else %}
        select cast(null as string) as table_name, cast(null as string) as field_name, cast(null as string) as label
        where false
    {% endif %}
{% endmacro %}


{# Only the file reader hashes its files. #}
{% macro saccr_book_files() %}
    {% do saccr.saccr_follow_settings() %}
    {% if saccr.saccr_uses_reader() %}
        {{ saccr.saccr_reader_query().sql if execute }}
    {% else %}
        select
            cast(null as string) as table_name,
            cast(null as string) as file_name,
            cast(null as bigint) as row_count,
            cast(null as string) as sha256
        where false
        {% for table, source in saccr.saccr_engine_book().sources.items() %}
            union all
            select '{{ table }}', {{ saccr.saccr_input_literal(source.label) }}, count(*), null
            from {{ source.relation }} as stored
        {% endfor %}
    {% endif %}
{% endmacro %}
