{# The var saccr_tables: {input table: name of the host's model, seed or snapshot}. #}
{% macro saccr_host_models() %}
    {% set models = var('saccr_tables', none) or {} %}
    {% if models is not mapping %}
        {% do exceptions.raise_compiler_error('saccr_tables must map each input table to a model, as in {trades: my_trades}.') %}
    {% endif %}
    {{ return(models) }}
{% endmacro %}


{% macro saccr_host_sources(relations, declared) %}
    {% set found = {'sources': {}, 'faults': []} %}
    {% for table, relation in relations.items() %}
        {% set label = saccr.saccr_host_models()[table] %}
        {% if table not in declared %}
            {# Unlike a stray file, this was meant to be read, and the figures would lack it. #}
            {% set near = saccr.saccr_nearest_name(table, declared) %}
            {% do found.faults.append({
                'code': 'CCR100', 'table_name': near, 'expected_value': near, 'actual_value': table,
                'detail': 'saccr_tables names ' ~ table ~ ', which is no input table. The nearest known table is ' ~ near ~ '.',
            }) %}
        {% else %}
            {% set columns = [] %}
            {% for column in ([] if relation.is_cte else adapter.get_columns_in_relation(relation)) %}
                {% do columns.append((column.name, column.dtype)) %}
            {% endfor %}
            {% if columns %}
                {% do found.sources.update({table: {'label': label, 'relation': relation, 'line': 'null', 'columns': columns}}) %}
            {% else %}
                {% do found.faults.append({
                    'code': 'CCR100', 'table_name': table, 'actual_value': label,
                    'detail': 'The model ' ~ label ~ ' is not in the database. Build it first, as a view or a table.',
                }) %}
            {% endif %}
        {% endif %}
    {% endfor %}
    {{ return(found) }}
{% endmacro %}
