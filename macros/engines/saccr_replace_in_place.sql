{# dbt builds a relation under another name, then renames twice and drops. DuckDB can drop and create
   in one transaction, which is as safe and a third of the statements.
   dbt uses these two only where saccr is the root project. A host's own models always keep dbt's. #}

{% materialization table, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {% set is_ours = model.package_name == 'saccr' and model.language == 'sql' %}
    {{ return(saccr.saccr_replace_in_place('table') if is_ours else dbt.materialization_table_duckdb()) }}
{% endmaterialization %}


{% materialization view, adapter='duckdb' %}
    {% set is_ours = model.package_name == 'saccr' %}
    {{ return(saccr.saccr_replace_in_place('view') if is_ours else dbt.materialization_view_duckdb()) }}
{% endmaterialization %}


{% macro saccr_replace_in_place(kind) %}
    {% set relation = this.incorporate(type=kind) %}
    {{ run_hooks(pre_hooks, inside_transaction=false) }}
    {{ run_hooks(pre_hooks, inside_transaction=true) }}
    {% do saccr.saccr_drop(this) %}
    {% call statement('main') %}
        {{ create_table_as(false, relation, compiled_code) if kind == 'table' else create_view_as(relation, compiled_code) }}
    {% endcall %}
    {% do apply_grants(relation, config.get('grants'), should_revoke=false) %}
    {% do persist_docs(relation, model) %}
    {{ run_hooks(post_hooks, inside_transaction=true) }}
    {% do adapter.commit() %}
    {{ run_hooks(post_hooks, inside_transaction=false) }}
    {{ return({'relations': [relation]}) }}
{% endmacro %}
