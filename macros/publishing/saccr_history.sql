{# The history: past runs of the published relations. scripts/saccr/player/history.py does the same.

   A model named <relation>_history is a view of the table <relation>_history__rows, which is no node,
   so that no dbt command drops it. Rows carry a run's number, and show only once the table behind
   saccr_run_history has that number. That row is written last, so Spark needs no transaction. #}

{% macro saccr_wants_history() %}
    {{ return(saccr.saccr_given_setting('history') | lower in ('true', 't', 'yes', 'y', '1')) }}
{% endmacro %}


{% macro saccr_is_history(name) %}
    {{ return(name.endswith('_history')) }}
{% endmacro %}


{# A later run with the same key replaces a run. #}
{% macro saccr_history_key() %}
    {{ return(['reporting_date', 'regime', 'method', 'legal_entities']) }}
{% endmacro %}


{% macro saccr_history_table(name) %}
    {% set publication = saccr.saccr_node('saccr_publication') %}
    {{ return(api.Relation.create(
        database=publication.get('database'),
        schema=publication.schema,
        identifier=saccr.saccr_alias_of(name, publication) ~ '__rows',
        type='table'
    )) }}
{% endmacro %}


{# The runs that stand, as a query. #}
{% macro saccr_runs_in_history() -%}
    {%- set table = saccr.saccr_in_this_file(saccr.saccr_history_table('saccr_run_history')) -%}
    select * from {{ table }}
    where run_number in (select max(run_number) from {{ table }} group by {{ saccr.saccr_history_key() | join(', ') }})
{%- endmacro %}


{# The body of the model <relation>_history. Its YAML is written by `python -m saccr.manual.history`,
   which calls a column such as `method` of saccr_cva_totals `cva_method`, as the key has that name. #}
{% macro saccr_history_of(relation) -%}
    {%- do saccr.saccr_published(relation) -%}
    {%- if execute -%}
        {%- set own = saccr.saccr_node(relation).columns -%}
        select
        {%- for column in saccr.saccr_node(relation ~ '_history').columns %}
            {% if relation == 'saccr_run' or column in ['run_id'] + saccr.saccr_history_key() -%}
                runs.{{ column }}
            {%- else -%}
                kept.{{ column if column in own else column.partition('_')[2] ~ ' as ' ~ column }}
            {%- endif %}{{ ',' if not loop.last }}
        {%- endfor %}
        from ({{ saccr.saccr_runs_in_history() }}) as runs
        {%- if relation != 'saccr_run' %}
        inner join {{ saccr.saccr_in_this_file(saccr.saccr_history_table(relation ~ '_history')) }} as kept
            on runs.run_number = kept.run_number
        {%- endif %}
    {%- endif %}
{%- endmacro %}
