{# For a model that is `select * from` one table, its first ref. Published views read kept tables,
   which change only after the guards have passed, so a failed run never shows through them.
   DuckDB renames the table instead of copying it, and leaves a view under the old name. #}
{% materialization saccr_kept, adapter='duckdb' %}
    {% set kept = this.incorporate(type='table') %}
    {% set built = load_cached_relation(ref(model.refs[0].name)) %}
    {% if built is none %}
        {% do exceptions.raise_compiler_error('Build ' ~ model.refs[0].name ~ ' first.') %}
    {% endif %}

    {{ run_hooks(pre_hooks) }}
    {% if built.is_table %}
        {% do drop_relation_if_exists(load_cached_relation(this)) %}
        {% do adapter.rename_relation(built, kept) %}
        {% do adapter.cache_added(built.incorporate(type='view')) %}
    {% endif %}
    {% call statement('main') %}
        create or replace view {{ built }} as select * from {{ saccr.saccr_in_this_file(kept) }}
    {% endcall %}
    {{ run_hooks(post_hooks) }}
    {% do adapter.commit() %}
    {{ return({'relations': [kept]}) }}
{% endmaterialization %}


{# Spark copies it. A renamed table can keep its old folder, which the next run would write over. #}
{% materialization saccr_kept, adapter='spark' %}
    {{ return(materialization_table_spark()) }}
{% endmaterialization %}
