{# DuckDB reads a Parquet file afresh in each step, so the book must stand still until the last. #}
{% macro saccr_require_same_files() %}
    {% if saccr.saccr_uses_reader() %}
        {% set changed = saccr.saccr_ask_reader('changed_files') %}
    {% else %}
        {% set changed = set(saccr.saccr_parquet_stamps()).symmetric_difference(saccr.saccr_this_command().files) | map('first') | unique | sort %}
    {% endif %}
    {% if changed %}
        {% do saccr.saccr_refuse(changed | join(', ') ~ ' changed during the run.', 'Run `dbt build` again once the book is complete.') %}
    {% endif %}
{% endmacro %}


{# (name, size, time) of the files that DuckDB reads without the plugin. Spark copies them once. #}
{% macro saccr_parquet_stamps() %}
    {% set folder, stamps = saccr.saccr_setting('book'), [] %}
    {% if target.type == 'duckdb' and folder is not none and not saccr.saccr_uses_reader() %}
        {% set files = [saccr.saccr_path_pattern(folder, '/**/*.parquet'), saccr.saccr_path_pattern(folder, '/*.pq')] %}
        {% for pattern in files if run_query('select 1 from glob(' ~ pattern ~ ') limit 1').rows %}
            {% for row in run_query('select filename, size, cast(last_modified as string) from read_blob(' ~ pattern ~ ')').rows %}
                {% do stamps.append((row[0], row[1], row[2])) %}
            {% endfor %}
        {% endfor %}
    {% endif %}
    {{ return(stamps) }}
{% endmacro %}
