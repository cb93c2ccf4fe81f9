{# Spark's side of macros/inputs/saccr_parquet_sources.sql. #}

{# Spark gives whole paths, however the folder was named. What they all share is the folder. #}
{% macro spark__saccr_list_folder(folder) %}
    {% set paths = [] %}
    {% for row in run_query('select path from binaryFile.' ~ saccr.saccr_spark_path(folder) ~ ' with (recursiveFileLookup = true)') %}
        {% do paths.append(row[0].split('/')) %}
    {% endfor %}
    {% set shared = [] %}
    {% for depth in range((paths | map('length') | min | default(1)) - 1) %}
        {% if shared | length == depth and paths | map(attribute=depth) | unique(true) | list | length == 1 %}
            {% do shared.append(depth) %}
        {% endif %}
    {% endfor %}

    {% set entries, partitions, listed = {}, [], {} %}
    {% for path in paths %}
        {% set below = path[shared | length:] %}
        {% do entries.setdefault(below[0], []).extend([below[1:]] if below | length > 1 else []) %}
        {% do partitions.append(below[1]) if below | length > 2 and '=' in below[1] %}
        {% for name in below %}
            {% do listed.setdefault(loop.index0, []).append(below[:loop.index] | join('/')) if name.endswith('.parquet') %}
        {% endfor %}
    {% endfor %}
    {% do saccr.saccr_refuse_guessed_partitions(partitions[0]) if partitions %}
    {% do saccr.saccr_refuse_empty_files(folder, listed) %}
    {{ return(entries) }}
{% endmacro %}


{% macro saccr_refuse_guessed_partitions(example) %}
    {% set setting = 'spark.sql.sources.partitionColumnTypeInference.enabled' %}
    {% if run_query('set ' ~ setting)[0][1] | string | lower != 'false' %}
        {% do exceptions.raise_compiler_error(
            'The book is partitioned (' ~ example ~ '), and Spark would read an id such as 007 as 7. Set '
            ~ setting ~ ' to false in the profile.'
        ) %}
    {% endif %}
{% endmacro %}


{# Spark lists no file of 0 bytes, so a failed export would pass for a table or a part that the book
   does not have. Only the plan of a scan counts such files. `listed` is {depth: paths with data}. #}
{% macro saccr_refuse_empty_files(folder, listed) %}
    {% for depth, paths in listed.items() %}
        {% set pattern = '/[^._]*' * (depth + 1) ~ '.parquet' %}
        {% set plan = run_query(
            'explain select path from binaryFile.' ~ saccr.saccr_spark_path(folder, pattern) ~ ' with (recursiveFileLookup = true)'
        ) %}
        {% set counted = modules.re.search('FileIndex[(]([0-9]+) paths', plan[0][0]) %}
        {% if not counted %}
            {% do exceptions.warn('This Spark does not say whether ' ~ folder ~ ' holds files of 0 bytes, which it skips.') %}
        {% elif counted[1] | int > paths | unique(true) | list | length %}
            {% do exceptions.raise_compiler_error(
                'CCR101 ' ~ folder ~ ' holds an empty .parquet file or folder, at ' ~ '*/' * depth
                ~ '*.parquet. Export it again, or remove it.'
            ) %}
        {% endif %}
    {% endfor %}
{% endmacro %}


{# Without mergeSchema, a column that only some parts hold could go unread. #}
{% macro spark__saccr_read_parquet(path, is_folder) %}
    {{ return({
        'relation': 'parquet.' ~ saccr.saccr_spark_path(path) ~ (' with (mergeSchema = true)' if is_folder else ''),
        'line': 'null' if is_folder else 'stored._metadata.row_index + 1',
    }) }}
{% endmacro %}


{# A path whose brackets, stars and ${...} are just text. #}
{% macro saccr_spark_path(path, pattern='') %}
    {{ return(saccr.saccr_quoted_name(modules.re.sub('([][*?{}\\\\])', '\\\\\\1', path) ~ pattern)) }}
{% endmacro %}
