{# An older DuckDB fails in mid-run on valid SQL, or crashes. A command asks for the version once. #}
{% macro saccr_require_engine_version() %}
    {% set command, lowest = saccr.saccr_this_command(), [1, 4, 5] %}
    {% if target.type == 'duckdb' and not command.get('has_fit_engine') %}
        {% set found = run_query('select version()').rows[0][0] %}
        {% if modules.re.findall('[0-9]+', found)[:3] | map('int') | list < lowest %}
            {% do saccr.saccr_refuse(
                'saccr needs DuckDB ' ~ lowest | join('.') ~ ' or later, and this is DuckDB ' ~ found ~ '.',
                'Run `pip install --upgrade duckdb` where dbt is installed, then `dbt build`.'
            ) %}
        {% endif %}
        {% do command.update(has_fit_engine=true) %}
    {% endif %}
{% endmacro %}
