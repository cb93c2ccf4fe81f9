{# The Parquet files of a book, or folders of parts, for the engine to read itself. #}
{% macro saccr_parquet_sources(folder, declared, only) %}
    {% set found = {'sources': {}, 'faults': []} %}
    {% set entries = saccr.saccr_list_folder(folder) %}
    {% set tables = saccr.saccr_by_name_key(declared) %}
    {% set held = {} %}
    {% set notes_and_results = ('.md', '.duckdb', '.wal', '.tmp', '.lock', '.log', '.ini', '.db') %}
    {% for name in entries | sort if not (name.startswith(('.', '_', '~$')) or name.lower().endswith(notes_and_results)) or name.lower().endswith('.parquet.tmp') %}
        {% set stem, ending = name.split('.')[0], name.split('.')[-1] | lower %}
        {% set dated = saccr.saccr_dated_name(name, tables) %}
        {% set table = dated.table if dated else tables.get(saccr.saccr_name_key(stem)) %}
        {% set bare = modules.re.sub('^(copyof)?[0-9]*|(copy|part|v|[0-9])*$', '', saccr.saccr_name_key(stem)) %}
        {% if dated and not dated.is_for_the_day and ending in ('parquet', 'pq') %}
            {% do found.faults.append({
                'code': 'CCR101', 'table_name': table, 'actual_value': name,
                'detail': name ~ ' has a date in its name that is not plainly the reporting date. Put that day\'s file in its '
                    ~ 'place, named like ' ~ table ~ '_YYYYMMDD.parquet, or correct saccr_reporting_date.',
            }) %}
        {% elif table and ending in ('parquet', 'pq') %}
            {% do held.setdefault(table, []).append(name) %}
        {% elif (table and not dated) or ending in ('xlsx', 'xlsm') or (dated and ending in ('csv', 'tsv', 'txt', 'gz', 'zip')) %}
            {% do found.faults.append({
                'code': 'CCR101', 'table_name': table, 'actual_value': name,
                'detail': name ~ ' is not read without the saccr plugin for DuckDB. Save each table as <table>.parquet, '
                    ~ 'or add the plugin to the profile.',
            }) %}
        {% elif bare in tables and ending in ('parquet', 'pq', 'csv', 'tsv', 'txt') %}
            {% do found.faults.append({
                'code': 'CCR101', 'table_name': tables[bare], 'actual_value': name,
                'detail': name ~ ' is named like a copy or a part of the table ' ~ tables[bare] ~ '. Keep all its rows in '
                    ~ tables[bare] ~ '.parquet, and move any other file of it out of the book.',
            }) %}
        {% else %}
            {% set near = saccr.saccr_nearest_name(stem, declared) %}
            {% do found.faults.append({
                'code': 'CCR105', 'row_key': name, 'expected_value': near, 'actual_value': name,
                'detail': name ~ ' is no known table and is not read. The nearest known table is ' ~ near ~ '.',
            }) %}
        {% endif %}
    {% endfor %}

    {% for table, names in held.items() if only in (none, table) %}
        {% set odd_part = saccr.saccr_odd_part(entries[names[0]]) %}
        {% if names | length > 1 %}
            {% do found.faults.append({
                'code': 'CCR101', 'table_name': table, 'actual_value': names | join(' and '),
                'detail': names | join(' and ') ~ ' each hold the table ' ~ table ~ '. Keep one.',
            }) %}
        {% elif odd_part %}
            {% do found.faults.append({
                'code': 'CCR101', 'table_name': table, 'actual_value': names[0] ~ '/' ~ odd_part,
                'detail': names[0] ~ ' holds ' ~ odd_part ~ ', which could be skipped or misread. Its parts must all end in '
                    ~ '.parquet, and lie directly in it or all under the same column=value folders.',
            }) %}
        {% elif table not in found.faults | map(attribute='table_name') %}
            {% set source = saccr.saccr_read_parquet(folder ~ '/' ~ names[0], entries[names[0]] | length > 0) %}
            {% set columns = [] %}
            {% for row in run_query('describe select * from ' ~ source.relation).rows %}
                {% do columns.append((row[0], row[1])) %}
            {% endfor %}
            {% do found.sources.update({table: dict(source, label=names[0], columns=columns)}) %}
        {% endif %}
    {% endfor %}
    {{ return(found) }}
{% endmacro %}


{# The first part that is no Parquet file, or that lies apart from the rest: Spark would skip it in
   silence. Each part is the list of names in its path. #}
{% macro saccr_odd_part(parts) %}
    {% set layouts = [] %}
    {% for part in parts | sort if part[-1].endswith('.parquet') or not part[-1].startswith(('.', '_')) %}
        {% set keys = [] %}
        {% for name in part[:-1] %}
            {% do keys.append(name.split('=')[0] if '=' in name else none) %}
        {% endfor %}
        {% do layouts.append(keys) %}
        {% if none in keys or keys != layouts[0] or not modules.re.fullmatch('[^._].*[.]parquet', part[-1]) %}
            {{ return(part | join('/')) }}
        {% endif %}
    {% endfor %}
    {{ return(none) }}
{% endmacro %}


{# {name: its parts, or [] for a file} for each entry of a folder; empty if there is no such folder. #}
{% macro saccr_list_folder(folder) %}
    {{ return(adapter.dispatch('saccr_list_folder', 'saccr')(folder)) }}
{% endmacro %}


{% macro duckdb__saccr_list_folder(folder) %}
    {% set entries = {} %}
    {% for depth in range(1, 9) %}
        {% for row in run_query('select file from glob(' ~ saccr.saccr_path_pattern(folder, '/*' * depth) ~ ')').rows %}
            {% set below = (row[0] | replace('\\', '/')).split('/')[-depth:] %}
            {% do entries.setdefault(below[0], []).extend([below[1:]] if depth > 1 else []) %}
        {% endfor %}
    {% endfor %}
    {{ return(entries) }}
{% endmacro %}


{# {relation, line}: what to select from, and the row's number there, where the alias is `stored`. #}
{% macro saccr_read_parquet(path, is_folder) %}
    {{ return(adapter.dispatch('saccr_read_parquet', 'saccr')(path, is_folder)) }}
{% endmacro %}


{# Parquet's minimum and maximum leave NaN out, and DuckDB would drop checks on their word. #}
{% macro duckdb__saccr_read_parquet(path, is_folder) %}
    {% set files = saccr.saccr_path_pattern(path, '/**/*.parquet' if is_folder else '') %}
    {% set partitions = ', union_by_name = true, hive_partitioning = true, hive_types_autocast = false' if is_folder else ', hive_partitioning = false' %}
    {{ return({
        'relation': 'read_parquet(' ~ files ~ ', can_have_nan = true' ~ partitions ~ ')',
        'line': 'null' if is_folder else 'stored.file_row_number + 1',
    }) }}
{% endmacro %}


{# A DuckDB file pattern that starts with a path, whose own brackets and stars are just text. #}
{% macro saccr_path_pattern(path, pattern) %}
    {{ return(saccr.saccr_input_literal(modules.re.sub('([*?[])', '[\\1]', path) ~ pattern)) }}
{% endmacro %}
