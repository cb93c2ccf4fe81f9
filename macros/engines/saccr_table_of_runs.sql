{# A table that holds many runs, by run_number. A Parquet table cannot delete rows, so on Spark each
   run is a partition. #}

{% macro default__saccr_create_table_of_runs(table, columns) %}
    create table if not exists {{ table }} (
        run_number int{% for column in columns %}, {{ column.name }} {{ column.data_type }}{% endfor %}
    )
{% endmacro %}

{% macro spark__saccr_create_table_of_runs(table, columns) %}
    {{ saccr.default__saccr_create_table_of_runs(table, columns) }} using parquet partitioned by (run_number)
{% endmacro %}


{% macro default__saccr_insert_run(table, number, source, columns) %}
    insert into {{ table }} by name select {{ number }} as run_number, {{ columns | join(', ') }} from {{ source }}
{% endmacro %}

{# Overwriting clears away any file that a killed run left in the partition's folder. #}
{% macro spark__saccr_insert_run(table, number, source, columns) %}
    insert overwrite table {{ table }} partition (run_number = {{ number }})
    select
    {% for column in saccr.saccr_column_names(table) if column != 'run_number' %}
        {{ column if column in columns else 'null' }}{{ ',' if not loop.last }}
    {% endfor %}
    from {{ source }}
{% endmacro %}


{% macro default__saccr_keep_runs(table, numbers) %}
    {% call statement() %}delete from {{ table }} where run_number not in ({{ numbers | join(', ') }}){% endcall %}
{% endmacro %}

{% macro spark__saccr_keep_runs(table, numbers) %}
    {% for row in run_query('show partitions ' ~ table).rows if row[0].partition('=')[2] | int not in numbers %}
        {% call statement() %}alter table {{ table }} drop partition ({{ row[0] }}){% endcall %}
    {% endfor %}
{% endmacro %}


{% macro saccr_column_names(table) %}
    {{ return(run_query('select * from ' ~ table ~ ' limit 0').column_names | map('lower') | list) }}
{% endmacro %}
