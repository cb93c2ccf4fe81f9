{# Checks that follow from the declaration of an input table in models/01_inputs. The declaration
   cannot be read while dbt parses the project, only when it compiles. #}

{% macro saccr_declared_key(table) -%}
    {%- if execute -%}
        {%- set key = graph.nodes['model.saccr.saccr_book_' ~ table].config.meta.key -%}
        {{ key | reject('eq', 'leg_id') | join(" || '/' || ") }}
    {%- endif -%}
{%- endmacro %}

{% macro saccr_declared_checks(table) %}
    {# Far above any real amount, and low enough that no square or sum can overflow. #}
    {% set largest = 1e18 %}
    {% set forms = {'number': 'a number', 'integer': 'a whole number', 'date': 'a date', 'flag': 'true or false'} %}
    {% set checks = [] %}
    {% set columns = graph.nodes['model.saccr.saccr_book_' ~ table].columns if execute else {} %}
    {% for name, column in columns.items() %}
        {% set declared = column.config.meta %}
        {% if declared.get('required') %}
            {% set blank = saccr.saccr_blank(name) if declared.type in forms else name ~ ' is null' %}
            {% do checks.append(('CCR110', name, blank, 'a value')) %}
        {% endif %}
        {% if declared.type in forms %}
            {% set form = 'long or short; buy or sell only on an option' if name == 'is_long' else forms[declared.type] %}
            {% do checks.append(('CCR111', name, name ~ '__text is not null', form, name ~ '__text')) %}
        {% endif %}
        {% if declared.type in ('number', 'integer') %}
            {% set low, high = '%g' % declared.get('min', -largest), '%g' % declared.get('max', largest) %}
            {% set fraction = ' or %s <> round(%s)' % (name, name) if declared.type == 'integer' else '' %}
            {% do checks.append((
                'CCR112', name, '%s not between %s and %s%s' % (name, low, high, fraction),
                '%s from %s to %s' % (forms[declared.type], low, high)
            )) %}
        {% elif declared.type == 'choice' %}
            {% do checks.append((
                'CCR113', name, "%s not in ('%s')" % (name, declared.allowed | join("', '")),
                'one of ' ~ declared.allowed | join(', ')
            )) %}
        {% elif declared.type == 'currency' and table != 'trades' %}
            {% do checks.append(saccr.saccr_currency_check(name)) %}
        {% endif %}
    {% endfor %}
    {{ return(checks) }}
{% endmacro %}

{# Of a number, date or flag: not given at all, as opposed to unreadable. #}
{% macro saccr_blank(column) -%}
    ({{ column }} is null and {{ column }}__text is null)
{%- endmacro %}

{% macro saccr_is_currency_code(text) -%}
    (length({{ text }}) = 3 and regexp_extract({{ text }}, '[A-Z]+', 0) = {{ text }})
{%- endmacro %}

{% macro saccr_currency_check(column) %}
    {{ return(('CCR113', column, 'not ' ~ saccr.saccr_is_currency_code(column), 'a currency code of three letters')) }}
{% endmacro %}
