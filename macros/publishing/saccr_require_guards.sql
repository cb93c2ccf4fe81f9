{# `dbt build` runs the guard tests first, and skips the publishing step if one fails. The step itself
   runs any that dbt left out, as `dbt run` does, or that a host has softened. #}
{% macro saccr_require_guards() %}
    {# The guard of a feature that is off disables itself. Any other was disabled by the host. #}
    {% for guard in builtins.ref.manifest.disabled.values() | sum(start=[]) if guard.unique_id.startswith('test.saccr.') %}
        {% if guard.config_call_dict.get('enabled', 'enabled=' not in guard.raw_code) %}
            {% do saccr.saccr_refuse('The guard test ' ~ guard.name ~ ' is disabled.', 'Enable it, then run `dbt build`.') %}
        {% endif %}
    {% endfor %}

    {% for guard in saccr.saccr_nodes(['test']) %}
        {% set is_binding = guard.config.severity | lower == 'error' and guard.config.error_if == '!= 0' and guard.config.limit != 0 %}
        {% set has_passed = is_binding and flags.WHICH == 'build' and guard.unique_id in selected_resources %}
        {% if not has_passed and (is_binding or project_name != 'saccr') %}
            {% if guard.depends_on.nodes | reject('in', model.depends_on.nodes) | list %}
                {% do saccr.saccr_refuse('The guard test ' ~ guard.name ~ ' did not run.') %}
            {% endif %}
            {% set faults = run_query('select * from (\n' ~ render(guard.raw_code) ~ '\n) as faults limit 1').rows %}
            {% if faults %}
                {% do saccr.saccr_refuse(
                    'The guard test ' ~ guard.name ~ ' failed, as on: ' ~ faults[0] | join(', ') ~ '.',
                    'Run `dbt test --select ' ~ guard.name ~ ' --store-failures` to see every row.'
                ) %}
            {% endif %}
        {% endif %}
    {% endfor %}
{% endmacro %}
