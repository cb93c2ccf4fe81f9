{# The book as the engine sees it, with no plugin: {sources, faults}, for one table or for all.
   A source is {label, relation, line, columns}, and is left out if a fault keeps its rows from being checked. #}
{% macro saccr_engine_book(only=none) %}
    {% set models = saccr.saccr_host_models() %}
    {% set folder = saccr.saccr_setting('book') %}
    {# dbt learns the lineage from these calls while it parses. #}
    {% set relations = {} %}
    {% for table, name in models.items() if only in (none, table) %}
        {% do relations.update({table: ref(name)}) %}
    {% endfor %}
    {% set book = {'sources': {}, 'faults': []} %}
    {% if not execute %}
        {{ return(book) }}
    {% endif %}

    {% if (not models) == (folder is none) %}
        {% do book.faults.append({
            'code': 'CCR100',
            'detail': 'Set the var saccr_tables to the models that hold the book, or saccr_book to a folder of files'
                ~ (', but not both.' if models else '.'),
        }) %}
        {{ return(book) }}
    {% endif %}

    {% if saccr.saccr_setting('mapping') is not none %}
        {% do book.faults.append({
            'code': 'CCR108', 'table_name': 'mapping', 'actual_value': saccr.saccr_setting('mapping'),
            'detail': 'saccr_mapping maps files, so it cannot be used with saccr_tables. Remove it, and rename the columns in your own models.'
                if models else 'saccr_mapping needs DuckDB with saccr.plugin in the profile. Add the plugin, or remove the var and use the names of saccr.',
        }) %}
        {{ return(book) }}
    {% endif %}

    {% set declared = saccr.saccr_declared_tables() %}
    {% set found = saccr.saccr_host_sources(relations, declared) if models else saccr.saccr_parquet_sources(folder, declared, only) %}
    {% do book.faults.extend(found.faults) %}
    {% for table, declaration in declared.items() if only in (none, table) %}
        {% if table in found.sources %}
            {% set matched = saccr.saccr_match_columns(table, declaration.columns, found.sources[table]) %}
            {% do book.faults.extend(matched.faults) %}
            {% if matched.can_be_checked %}
                {% do book.sources.update({table: dict(found.sources[table], columns=matched.columns)}) %}
            {% endif %}
        {% elif declaration.required and table not in found.faults | map(attribute='table_name') %}
            {% do book.faults.append({
                'code': 'CCR100', 'table_name': table, 'expected_value': table,
                'detail': 'The book has no table ' ~ table ~ '. '
                    ~ ('Name its model in saccr_tables.' if models else 'Add ' ~ table ~ '.parquet to ' ~ folder ~ '.'),
            }) %}
        {% endif %}
    {% endfor %}
    {{ return(book) }}
{% endmacro %}


{# {table: {required, columns: {name: meta}}}, from the YAML files of models/01_inputs. #}
{% macro saccr_declared_tables() %}
    {% set tables = {} %}
    {% for id in graph.nodes | sort if id.startswith('model.saccr.saccr_book_') %}
        {% set node = graph.nodes[id] %}
        {% if 'table' in node.config.meta %}
            {% set columns = {} %}
            {% for name, column in node.columns.items() %}
                {% do columns.update({name: column.config.meta}) %}
            {% endfor %}
            {% do tables.update({node.config.meta.table: {'required': node.config.meta.required, 'columns': columns}}) %}
        {% endif %}
    {% endfor %}
    {{ return(tables) }}
{% endmacro %}
