{# A run is whole if one dbt command built all of it, from saccr_settings on: the vars and the book
   may differ from one command to the next. Every model's hooks keep count. #}

{# What this command has learnt so far. dbt hands every node the same `graph`. #}
{% macro saccr_this_command() %}
    {{ return(graph.setdefault('saccr_' ~ invocation_id, {'whole': {}})) }}
{% endmacro %}


{% macro saccr_refuse(problem, remedy=none) %}
    {% do exceptions.raise_compiler_error(
        problem ~ '\nNothing was published, and the last run stands. '
        ~ (remedy or 'Run `dbt build`, or `dbt build --select +saccr_totals` for saccr alone, with your vars.')
    ) %}
{% endmacro %}


{% macro saccr_before_model() %}
    {% if execute %}
        {% do saccr.saccr_prepare_session() %}
        {% do saccr.saccr_require_safe_target() %}
        {% do saccr.saccr_this_command().update(files=saccr.saccr_parquet_stamps()) if model.name == 'saccr_settings' %}
        {% if saccr.saccr_is_published_view(model) %}
            {% do saccr.saccr_require_published_run() %}
        {% else %}
            {# A working table may be built alone, to look at. Under `dbt retry` nothing counts as selected. #}
            {% set may_publish = not selected_resources or 'model.saccr.saccr_publication' in selected_resources %}
            {% set missed = saccr.saccr_missed_parents(model) %}
            {% if missed and (may_publish or model.access == 'public' or model.name == 'saccr_input_gate') %}
                {% do saccr.saccr_refuse_part(missed) %}
            {% endif %}
        {% endif %}
    {% endif %}
{% endmacro %}


{% macro saccr_after_model() %}
    {% if execute and not saccr.saccr_is_published_view(model) and not saccr.saccr_missed_parents(model) %}
        {% do saccr.saccr_this_command().whole.update({model.unique_id: true}) %}
    {% endif %}
{% endmacro %}


{# The names of saccr's models that a node reads and that are no part of this run. #}
{% macro saccr_missed_parents(node) %}
    {% set whole, missed = saccr.saccr_this_command().whole, [] %}
    {% for id in node.depends_on.nodes if id not in whole and id in graph.nodes and graph.nodes[id].package_name == 'saccr' %}
        {% set parent = graph.nodes[id] %}
        {% if parent.resource_type == 'seed' %}
            {% do saccr.saccr_require_current_seed(parent) %}
        {% else %}
            {% set beyond = saccr.saccr_missed_parents(parent) if parent.config.materialized == 'ephemeral' else [parent.name] %}
            {% do missed.extend(beyond) if beyond else whole.update({id: true}) %}
        {% endif %}
    {% endfor %}
    {{ return(missed) }}
{% endmacro %}


{% macro saccr_refuse_part(missed) %}
    {% do saccr.saccr_refuse(
        'This command builds only part of a saccr run. ' ~ missed | sort | first ~ ' comes from an earlier command, '
        ~ 'whose book or vars may have differed. Neither a narrower --select nor `dbt retry` reads the book again.'
    ) %}
{% endmacro %}


{% macro saccr_require_whole_run() %}
    {% set missed = saccr.saccr_missed_parents(model) %}
    {% do saccr.saccr_refuse_part(missed) if missed %}
    {# DuckDB locks its file. On Spark, nothing keeps a second command out. #}
    {% for row in run_query('select run_id from ' ~ ref('saccr_settings')).rows if row[0] != invocation_id %}
        {% do saccr.saccr_refuse('Another dbt command has started a run in this schema.', 'Let it finish, then run `dbt build`.') %}
    {% endfor %}
{% endmacro %}


{% macro saccr_require_published_run() %}
    {% for id in model.depends_on.nodes if load_cached_relation(saccr.saccr_as_published(graph.nodes[id])) is none %}
        {% do saccr.saccr_refuse(
            model.name ~ ' is a view of a published run, and this target has none that holds ' ~ graph.nodes[id].name ~ '.',
            'Run `dbt build --select +' ~ model.name ~ '`, with your vars.'
        ) %}
    {% endfor %}
    {% if saccr.saccr_is_history(model.name) and load_cached_relation(saccr.saccr_history_table(model.name)) is none %}
        {% do saccr.saccr_refuse(
            'No run has been added to ' ~ model.name ~ ' in this target.',
            'Run `dbt build --select +' ~ model.name ~ '`, with your vars.'
        ) %}
    {% endif %}
{% endmacro %}
