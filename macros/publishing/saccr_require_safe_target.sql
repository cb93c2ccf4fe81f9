{# Commands and host settings under which no run could be published safely. They stop at the first model. #}
{% macro saccr_require_safe_target() %}
    {% if not saccr.saccr_this_command().get('is_safe') %}
        {% do saccr.saccr_require_engine_version() %}
        {% do saccr.saccr_refuse_clone() %}
        {% do saccr.saccr_require_own_materializations() %}
        {% do saccr.saccr_require_all_rows() %}
        {% do saccr.saccr_require_own_work_schema() %}
        {% do saccr.saccr_this_command().update(is_safe=true) %}
    {% endif %}
{% endmacro %}


{% macro saccr_refuse_clone() %}
    {% if flags.WHICH == 'clone' %}
        {% do saccr.saccr_refuse(
            'A clone of saccr could mix the runs of two targets.',
            'Run `dbt clone --exclude package:saccr`, then `dbt build --select package:saccr`.'
        ) %}
    {% endif %}
{% endmacro %}


{# A host's config beats a package's. A published view of a table that is not stored would show each
   attempt as it is built. #}
{% macro saccr_require_own_materializations() %}
    {% set changed = [saccr.saccr_node('saccr_publication')] | rejectattr('config.materialized', 'eq', 'saccr_publish') | list %}
    {% for view in saccr.saccr_nodes(['model']) if saccr.saccr_is_published_view(view) %}
        {% for id in view.depends_on.nodes %}
            {% set node = graph.nodes[id] %}
            {% do changed.append(node) if not (saccr.saccr_is_stored(node) or saccr.saccr_is_published_view(node)) %}
        {% endfor %}
    {% endfor %}
    {% if changed %}
        {% do saccr.saccr_refuse(
            'The dbt_project.yml of ' ~ project_name ~ ' sets `+materialized: ' ~ changed[0].config.materialized
            ~ '` for ' ~ changed[0].name ~ ', and the models of saccr need their own.',
            'Move that line under `models: ' ~ project_name ~ ':`, then run `dbt build`.'
        ) %}
    {% endif %}
{% endmacro %}


{# --empty is harmless where no run is published, as in a schema for testing changes. #}
{% macro saccr_require_all_rows() %}
    {% if invocation_args_dict.get('sample') %}
        {% do saccr.saccr_refuse('With --sample, saccr would calculate part of the book.', 'Run `dbt build` without it.') %}
    {% elif invocation_args_dict.get('empty') %}
        {% set last = load_cached_relation(saccr.saccr_relation(saccr.saccr_node('saccr_run'))) %}
        {% if last is not none and run_query('select 1 from ' ~ last).rows %}
            {% do saccr.saccr_refuse(
                'With --empty, saccr would replace the published run with no rows.',
                'Run `dbt build` without --empty, or add `--exclude package:saccr`, or use a target with no run in it.'
            ) %}
        {% endif %}
    {% endif %}
{% endmacro %}


{# A host's generate_schema_name may give two targets one work schema. #}
{% macro saccr_require_own_work_schema() %}
    {% set run, place = saccr.saccr_node('saccr_run'), saccr.saccr_last_places().get('saccr_run') %}
    {% if place and [place[0], place[1]] | join('.') | lower != [run.schema, run.alias] | join('.') | lower %}
        {% set other = api.Relation.create(database=run.get('database'), schema=place[0], identifier=place[1]) %}
        {% if load_cached_relation(other) is not none %}
            {% do saccr.saccr_refuse(
                'The schema ' ~ saccr.saccr_node('saccr_publication').schema ~ ' holds the tables of the run that is published in '
                ~ place[0] ~ ', and this command would publish in ' ~ run.schema ~ '.',
                'Have generate_schema_name give each target a work schema of its own. If you mean to move the results, drop '
                ~ other ~ '. Then run `dbt build`.'
            ) %}
        {% endif %}
    {% endif %}
{% endmacro %}
