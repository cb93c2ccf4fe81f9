{# Adds runs to the history, and removes them. saccr_history.sql says how it is kept. #}

{# Part of the publishing step, once the published views show this run. #}
{% macro saccr_add_to_history(nodes) %}
    {% set sources = {} %}
    {% for node in nodes %}
        {% do sources.update({node.name: saccr.saccr_node(node.name[:-('_history' | length)])}) %}
        {% do saccr.saccr_make_room_in_history(saccr.saccr_history_table(node.name), sources[node.name].columns) %}
    {% endfor %}
    {% for node in nodes %}
        {% do saccr.saccr_create_view(saccr.saccr_relation(node), render(node.raw_code), or_replace=true) %}
    {% endfor %}

    {% if not invocation_args_dict.get('empty') %}
        {# A killed run may have left rows under the number that this one takes. #}
        {% set number = saccr.saccr_tidy_history() | max + 1 %}
        {% for name in sources | reject('eq', 'saccr_run_history') | list + ['saccr_run_history'] %}
            {% call statement() %}
                {{ adapter.dispatch('saccr_insert_run', 'saccr')(
                    saccr.saccr_history_table(name), number, saccr.saccr_relation(sources[name]), sources[name].columns | list
                ) }}
            {% endcall %}
        {% endfor %}
        {% do saccr.saccr_tidy_history() %}
    {% endif %}
{% endmacro %}


{# dbt run-operation saccr.saccr_remove_from_history --args '{run_ids: [...]}' #}
{% macro saccr_remove_from_history(run_ids) %}
    {% set run_ids = [run_ids] if run_ids is string else run_ids | map('string') | list %}
    {% set runs, numbers = saccr.saccr_history_table('saccr_run_history'), {} %}
    {% if runs in saccr.saccr_history_tables() %}
        {% for row in run_query('select run_id, run_number from (' ~ saccr.saccr_runs_in_history() ~ ') as runs').rows %}
            {% do numbers.update({row[0]: row[1] | int}) %}
        {% endfor %}
    {% endif %}
    {% for run_id in run_ids if run_id not in numbers %}
        {% do exceptions.raise_compiler_error('saccr_run_history has no run ' ~ run_id ~ '. Nothing was removed.') %}
    {% endfor %}
    {% if run_ids %}
        {# First, or a run that one of these replaced would stand again. #}
        {% set standing = saccr.saccr_tidy_history() %}
        {% for run_id in run_ids | unique %}
            {% do standing.remove(numbers[run_id]) %}
        {% endfor %}
        {% do adapter.dispatch('saccr_keep_runs', 'saccr')(runs, standing) %}
        {% do saccr.saccr_tidy_history() %}
        {% do adapter.commit() %}
    {% endif %}
    {% do print('Removed ' ~ run_ids | unique | list | length ~ ' run(s) from the history.') %}
{% endmacro %}


{# Earlier runs have null in a column that an upgrade adds. No column is ever dropped. #}
{% macro saccr_make_room_in_history(table, columns) %}
    {% call statement() %}{{ adapter.dispatch('saccr_create_table_of_runs', 'saccr')(table, columns.values() | list) }}{% endcall %}
    {% do adapter.cache_added(table) %}
    {% set present = saccr.saccr_column_names(table) %}
    {% for column in columns.values() if column.name not in present %}
        {% call statement() %}alter table {{ table }} add column {{ column.name }} {{ column.data_type }}{% endcall %}
    {% endfor %}
{% endmacro %}


{# Those of measures that are now switched off too. #}
{% macro saccr_history_tables() %}
    {% set home, tables = saccr.saccr_node('saccr_publication'), [] %}
    {% set present = saccr.saccr_table_names(home.get('database'), home.schema) | map('lower') | list %}
    {% set names = saccr.saccr_nodes(['model']) | map(attribute='name') | list %}
    {% for name in (names + modules.re.findall('saccr_(?!\\w*saccr_)\\w+_history', present | join(' '))) | unique %}
        {% if saccr.saccr_is_history(name) and saccr.saccr_history_table(name).identifier | lower in present %}
            {% do tables.append(saccr.saccr_history_table(name)) %}
        {% endif %}
    {% endfor %}
    {{ return(tables) }}
{% endmacro %}


{# Deletes the rows that no view shows. Returns the numbers of the runs that stand, and 0. #}
{% macro saccr_tidy_history() %}
    {% set rows = run_query('select run_number from (' ~ saccr.saccr_runs_in_history() ~ ') as runs').rows %}
    {% set standing = [0] + rows | map('first') | map('int') | list %}
    {% for table in saccr.saccr_history_tables() %}
        {% do adapter.dispatch('saccr_keep_runs', 'saccr')(table, standing) %}
    {% endfor %}
    {{ return(standing) }}
{% endmacro %}
