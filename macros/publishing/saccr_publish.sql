{# The one step that changes what the published relations show. scripts/saccr/player does the same.

   On DuckDB it is one transaction. Spark has none, so all the old views go before any new one comes:
   a reader may for a moment find no relation, but never two runs. #}
{% materialization saccr_publish, default %}
    {{ run_hooks(pre_hooks, inside_transaction=false) }}
    {% do saccr.saccr_require_whole_run() %}
    {% do saccr.saccr_require_guards() %}
    {% do saccr.saccr_require_same_files() %}

    {% set stored = [] %}
    {% for node in saccr.saccr_nodes(['model']) if saccr.saccr_is_stored(node) %}
        {% do stored.append(node) %}
    {% endfor %}
    {% set views, history = [], [] %}
    {% for node in saccr.saccr_published_views() %}
        {% do (history if saccr.saccr_is_history(node.name) else views).append(node) %}
    {% endfor %}
    {% set left_over = saccr.saccr_left_over() %}
    {% for node in (views + history) | unique(attribute='schema') %}
        {% do adapter.create_schema(saccr.saccr_relation(node)) %}
    {% endfor %}

    {{ run_hooks(pre_hooks, inside_transaction=true) }}
    {% do saccr.saccr_store(compiled_code) %}
    {% for node in stored + views %}
        {% do saccr.saccr_drop(saccr.saccr_as_published(node)) %}
    {% endfor %}
    {% for relation in left_over if relation.is_view %}
        {% do saccr.saccr_drop(relation) %}
    {% endfor %}
    {% for node in stored %}
        {% set table = saccr.saccr_in_this_file(saccr.saccr_table_of_run(node)) %}
        {% do saccr.saccr_create_view(saccr.saccr_as_published(node), 'select * from ' ~ table) %}
    {% endfor %}
    {# The views that dbt was not asked for show this run too, also after an upgrade. #}
    {% for node in views %}
        {% do saccr.saccr_create_view(saccr.saccr_relation(node), render(node.raw_code)) %}
    {% endfor %}
    {% do saccr.saccr_add_to_history(history) if history %}
    {% for relation in left_over %}
        {% do saccr.saccr_drop(relation) %}
    {% endfor %}
    {{ run_hooks(post_hooks, inside_transaction=true) }}
    {% do adapter.commit() %}
    {{ run_hooks(post_hooks, inside_transaction=false) }}
    {{ return({'relations': [this.incorporate(type='view')]}) }}
{% endmaterialization %}


{# The views over the published run, each after those that it reads. #}
{% macro saccr_published_views() %}
    {% set waiting, ordered = {}, [] %}
    {% for node in saccr.saccr_nodes(['model']) if saccr.saccr_is_published_view(node) %}
        {% do waiting.update({node.unique_id: node}) %}
    {% endfor %}
    {% for _ in range(waiting | length) %}
        {% for node in waiting.values() | list if not node.depends_on.nodes | select('in', waiting) | list %}
            {% do ordered.append(waiting.pop(node.unique_id)) %}
        {% endfor %}
    {% endfor %}
    {{ return(ordered) }}
{% endmacro %}


{% macro saccr_is_published_view(node) %}
    {{ return('model.saccr.saccr_publication' in node.depends_on.nodes and node.config.materialized != 'ephemeral') }}
{% endmacro %}


{# {model: [schema, name, role]} as JSON: where each part of this run lies, whatever the host
   calls it. The `saccr` command reads a warehouse by it, and the next run tidies up by it. #}
{% macro saccr_run_relations() %}
    {% set places = {} %}
    {% for node in (saccr.saccr_nodes(['model', 'seed']) if execute else []) if node.config.materialized != 'ephemeral' %}
        {% set relation = saccr.saccr_as_published(node) %}
        {% set is_kept = node.resource_type == 'seed' or saccr.saccr_is_stored(node) or saccr.saccr_is_published_view(node) %}
        {% set role = 'public' if node.get('access') == 'public' else 'kept' if is_kept else 'working' %}
        {% set deferred = saccr.saccr_deferred_seed(node) if node.resource_type == 'seed' else none %}
        {% if deferred and deferred.database == relation.database %}
            {% set relation, role = deferred, 'deferred' %}
        {% endif %}
        {% do places.update({node.name: [relation.schema, relation.identifier, role]}) %}
    {% endfor %}
    {{ return(saccr.saccr_input_literal(tojson(places))) }}
{% endmacro %}


{# What the last run recorded of its relations; empty if there is none, or it is of format 1. #}
{% macro saccr_last_places() %}
    {% set last = load_cached_relation(saccr.saccr_as_published(saccr.saccr_node('saccr_publication'))) %}
    {% set rows = run_query('select saccr_relations from ' ~ last).rows if last is not none else [] %}
    {{ return(fromjson(rows[0][0]) if rows else {}) }}
{% endmacro %}


{# What must go with the last run: its tables, those of runs that failed, and all that it had and
   this run lacks, such as its returns. The history stays, and so does a seed of production's. #}
{% macro saccr_left_over() %}
    {% set places = saccr.saccr_format_1_places() %}
    {% for name, place in saccr.saccr_last_places().items() if not saccr.saccr_is_history(name) and place[2] != 'deferred' %}
        {% do places.append(place) %}
    {% endfor %}

    {% set current, tables, names = [], [], {} %}
    {% for node in graph.nodes.values() if node.resource_type != 'test' and node.config.materialized != 'ephemeral' %}
        {% do current.append((node.schema, node.alias)) %}
        {% if node.package_name == 'saccr' and saccr.saccr_is_stored(node) %}
            {% do tables.append(saccr.saccr_table_of_run(node).identifier | lower) %}
            {% do names.setdefault(node.schema, []).append(node.alias | lower) %}
        {% endif %}
    {% endfor %}

    {% set left_over = [] %}
    {% for place in places %}
        {% set schema, alias = place[0], modules.re.sub('__published$', '', place[1]) %}
        {% do names.setdefault(schema, []).append(alias | lower) if alias != place[1] %}
        {% for identifier in [alias, place[1]] | unique if (schema, alias) not in current %}
            {% do left_over.append(api.Relation.create(database=this.database, schema=schema, identifier=identifier)) %}
        {% endfor %}
    {% endfor %}
    {% for schema, aliases in names.items() %}
        {% for table in saccr.saccr_table_names(this.database, schema) %}
            {% set of_a_run = modules.re.fullmatch('(.+)__[0-9a-f]{12}', table | lower) %}
            {% if of_a_run and of_a_run[1] in aliases and of_a_run[0] not in tables %}
                {% do left_over.append(api.Relation.create(database=this.database, schema=schema, identifier=table)) %}
            {% endif %}
        {% endfor %}
    {% endfor %}
    {% set existing = [] %}
    {% for relation in left_over %}
        {% do existing.append(load_cached_relation(relation)) %}
    {% endfor %}
    {{ return(existing | reject('none') | list) }}
{% endmacro %}
