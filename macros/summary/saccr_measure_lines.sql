{# The summary's lines for the other measures. scripts/saccr/results/summary.py prints the same. #}
{% macro saccr_measure_lines() %}
    {% set lines = [] %}
    {% if saccr.saccr_wants() %}
        {% set rows = run_query('select * from ' ~ saccr.saccr_node('saccr_measures').relation_name ~ ' order by position').rows %}
        {% set forms = {'amount': '{:,.2f}', 'count': '{:,.0f}', 'share': '{:.2%}'} %}
        {% for row in rows %}
            {% set value = row['value'] | float %}
            {% set shown = forms[row['unit']].format(value) if row['unit'] in forms else 'yes' if value else 'no' %}
            {% do lines.append('  {:<22}{:>22}'.format(row['label'], shown)) %}
        {% endfor %}
        {% do lines.extend(rows | map(attribute='caveat') | select | unique | list) %}
    {% endif %}
    {{ return(lines) }}
{% endmacro %}
