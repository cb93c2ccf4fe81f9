{# A working table that the published views read. Each run writes a table of its own,
   <model>__<run>, and points the model's view at it. The last run's table stays as it is until
   saccr_publication has moved <model>__published to the new one. #}
{% materialization saccr_stored, default %}
    {{ run_hooks(pre_hooks, inside_transaction=false) }}
    {{ run_hooks(pre_hooks, inside_transaction=true) }}
    {% do saccr.saccr_store(compiled_code) %}
    {{ run_hooks(post_hooks, inside_transaction=true) }}
    {% do adapter.commit() %}
    {{ run_hooks(post_hooks, inside_transaction=false) }}
    {{ return({'relations': [this.incorporate(type='view')]}) }}
{% endmaterialization %}


{% macro saccr_store(query) %}
    {% set table = saccr.saccr_table_of_run(model) %}
    {% call statement('main') %}
        {{ adapter.dispatch('saccr_create_table', 'saccr')(table, query) }}
    {% endcall %}
    {% do adapter.cache_added(table) %}
    {% do saccr.saccr_spare_format_1_table() %}
    {% do saccr.saccr_drop(this) %}
    {% if model.name == 'saccr_rules' and target.type == 'duckdb' %}
        {# Nearly every model reads this one row, and a view of so many columns is slow to plan. #}
        {% call statement() %}create table {{ this }} as select * from {{ table }}{% endcall %}
        {% do adapter.cache_added(this.incorporate(type='table')) %}
    {% else %}
        {% do saccr.saccr_create_view(this, 'select * from ' ~ saccr.saccr_in_this_file(table)) %}
    {% endif %}
{% endmacro %}


{% macro default__saccr_create_table(table, query) %}
    {{ create_table_as(false, table, query) }}
{% endmacro %}


{# dbt-spark would put every run's table in one folder, if the host sets location_root. #}
{% macro spark__saccr_create_table(table, query) %}
    create table {{ table }} {{ file_format_clause() }} as {{ query }}
{% endmacro %}
