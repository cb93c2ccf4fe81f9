{# Checks that follow from the declaration of an input table in models/01_inputs. The declaration
   cannot be read while dbt parses the project, only when it compiles. #}

{% macro saccr_declared_key(table) -%}
    {%- if execute -%}
        {%- set key = graph.nodes['model.saccr.saccr_book_' ~ table].config.meta.key -%}
        {{ key | reject('eq', 'leg_id') | join(" || '/' || ") }}
    {%- endif -%}
{%- endmacro %}

{# Most words of a trade are in its profile, and are checked once for all trades that share it. #}
{% macro saccr_declared_checks(table) %}
    {#- Far above any real amount, and low enough that no square or sum can overflow. #}
    {%- set largest = 1e18 %}
    {%- set forms = {'number': 'a number', 'integer': 'a whole number', 'date': 'a date', 'flag': 'true or false'} %}
    {%- set in_profile = saccr.saccr_profile_columns() if table == 'trades' else [] %}
    {%- set columns = graph.nodes['model.saccr.saccr_book_' ~ table].columns if execute else {} %}
    {%- for name, column in columns.items() %}
        {%- set declared = column.config.meta %}
        {%- set form = 'long or short' if name == 'is_long' else forms.get(declared.type) %}
        {%- if declared.get('required') %}
    case when {{ saccr.saccr_blank(name) if form else name ~ ' is null' }}
        {{- ' and ' ~ declared.required_unless ~ ' is null' if declared.get('required_unless') }}
        then 'CCR110 {{ name }}: Expected {{ form or 'a value' }}.' end,
        {%- endif %}
        {%- if form %}
    case when {{ name }}__text is not null then 'CCR111 {{ name }}__text: Expected {{ form }}.' end,
        {%- endif %}
        {%- if declared.type in ('number', 'integer') %}
            {%- set low, high = '%g' % declared.get('min', -largest), '%g' % declared.get('max', largest) %}
    case when {{ name }} is not null and ({{ name }} not between {{ low }} and {{ high }}
        {%- if declared.type == 'integer' %} or {{ name }} <> round({{ name }}){% endif %})
        then 'CCR112 {{ name }}: Expected {{ form }} from {{ low }} to {{ high }}.' end,
        {%- elif name not in in_profile %}
    {{ saccr.saccr_text_check(name, declared) }}
        {%- endif %}
    {%- endfor %}
{% endmacro %}

{% macro saccr_declared_profile_checks() %}
    {%- set columns = graph.nodes['model.saccr.saccr_book_trades'].columns if execute else {} %}
    {%- for name, column in columns.items() if name in saccr.saccr_profile_columns() %}
    {{ saccr.saccr_text_check(name, column.config.meta) }}
    {%- endfor %}
{% endmacro %}

{% macro saccr_text_check(name, declared) -%}
    {%- if declared.type == 'choice' -%}
    case when {{ name }} is not null and {{ name }} not in ('{{ declared.allowed | join("', '") }}')
        then 'CCR113 {{ name }}: Expected one of {{ declared.allowed | join(', ') }}.' end,
    {%- elif declared.type == 'currency' -%}
    case when {{ name }} is not null and not {{ saccr.saccr_is_currency_code(name) }}
        then 'CCR113 {{ name }}: Expected a currency code of three letters.' end,
    {%- elif declared.type in ('id', 'text') -%}
    case when {{ name }} is not null and {{ saccr.saccr_is_spreadsheet_error(name) }}
        then 'CCR121 {{ name }}: Expected the name or id itself.' end,
    {%- endif -%}
{%- endmacro %}

{# Of a number, date or flag: not given at all, as opposed to unreadable. #}
{% macro saccr_blank(column) -%}
    ({{ column }} is null and {{ column }}__text is null)
{%- endmacro %}
