{# Where saccr's relations lie in this target. They come from the graph and never from ref(), which
   --defer may point at production. #}

{% macro saccr_node(name) %}
    {{ return(graph.nodes['model.saccr.' ~ name]) }}
{% endmacro %}


{% macro saccr_nodes(resource_types) %}
    {% set nodes = graph.nodes.values() | selectattr('package_name', 'eq', 'saccr') %}
    {{ return(nodes | selectattr('resource_type', 'in', resource_types) | sort(attribute='name')) }}
{% endmacro %}


{% macro saccr_is_stored(node) %}
    {{ return(node.config.materialized in ('saccr_stored', 'saccr_publish')) }}
{% endmacro %}


{% macro saccr_relation(node, ending='') %}
    {{ return(api.Relation.create(database=node.get('database'), schema=node.schema, identifier=node.alias ~ ending)) }}
{% endmacro %}


{% macro saccr_table_of_run(node) %}
    {{ return(saccr.saccr_relation(node, '__' ~ invocation_id[-12:]).incorporate(type='table')) }}
{% endmacro %}


{% macro saccr_as_published(node) %}
    {{ return(saccr.saccr_relation(node, '__published' if saccr.saccr_is_stored(node) else '')) }}
{% endmacro %}


{# ref() for the published views: a model as of the published run. #}
{% macro saccr_published(name) %}
    {% if not execute %}
        {% do ref('saccr_publication') if name != 'saccr_publication' %}
        {{ return(ref(name)) }}
    {% endif %}
    {{ return(saccr.saccr_in_this_file(saccr.saccr_as_published(saccr.saccr_node(name)))) }}
{% endmacro %}


{# Without DuckDB's catalog, which is the file's name, so that a view still opens in a renamed copy. #}
{% macro saccr_in_this_file(relation) %}
    {{ return(relation.include(database=false) if target.type == 'duckdb' else relation) }}
{% endmacro %}


{# These two keep dbt's cache true, and stay inside the open transaction. #}
{% macro saccr_drop(relation) %}
    {% set existing = load_cached_relation(relation) %}
    {% if existing is not none %}
        {% call statement() %}drop {{ 'view' if existing.is_view else 'table' }} if exists {{ existing }}{% endcall %}
        {% do adapter.cache_dropped(existing) %}
    {% endif %}
{% endmacro %}


{% macro saccr_create_view(relation, query, or_replace=false) %}
    {% call statement() %}
        create {{ 'or replace ' if or_replace }}view {{ relation }} as
        {{ query }}
    {% endcall %}
    {% do adapter.cache_added(relation.incorporate(type='view')) %}
{% endmacro %}
