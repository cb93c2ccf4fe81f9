{# The post-hook of saccr_guard_gate. Once the gate has passed, new totals are on their way, so the
   last run's returns go. A disabled model is not in dbt's graph, hence the lists. #}
{% macro saccr_drop_stale_returns() %}
    {% set published = [
        'saccr_corep_c11_00', 'saccr_corep_c34_02', 'saccr_corep_c34_03', 'saccr_corep_c34_08', 'saccr_corep_c34_10',
        'saccr_pillar3_ccr1', 'saccr_pillar3_ccr3', 'saccr_pillar3_ccr5', 'saccr_pillar3_ccr8',
        'saccr_returns', 'saccr_returns_reconciliation', 'saccr_wrong_way_risk',
    ] %}
    {% set workings = [
        'saccr_return_cells', 'saccr_return_collateral', 'saccr_return_columns', 'saccr_return_figures',
        'saccr_return_positions', 'saccr_return_rows', 'saccr_return_sets', 'saccr_return_sheets', 'saccr_return_ties',
    ] %}

    {% if execute %}
        {% do saccr.saccr_drop_beside(graph.nodes['model.saccr.saccr_totals'], published) %}
        {% if not saccr.saccr_wants_reports() %}
            {% do saccr.saccr_drop_beside(this, workings) %}
        {% endif %}
    {% endif %}
{% endmacro %}


{% macro saccr_drop_beside(neighbour, names) %}
    {% for name in names %}
        {% do drop_relation_if_exists(adapter.get_relation(neighbour.database, neighbour.schema, name)) %}
    {% endfor %}
{% endmacro %}
