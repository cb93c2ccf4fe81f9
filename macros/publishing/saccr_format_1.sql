{# Upgrades a warehouse of format 1, whose published views read tables named saccr_kept_*.
   scripts/saccr/results/layouts.py reads one as it is. #}

{% macro saccr_format_1_names() %}
    {{ return({
        'saccr_collateral_values': 'saccr_kept_collateral',
        'saccr_exposure_values': 'saccr_kept_sets',
        'saccr_financing_exposures': 'saccr_kept_financing_exposures',
        'saccr_financing_positions': 'saccr_kept_financing_positions',
        'saccr_hedging_set_addons': 'saccr_kept_addons',
        'saccr_margin_periods': 'saccr_kept_margin_periods',
        'saccr_other_exposures': 'saccr_kept_other_exposures',
        'saccr_plain_trades': 'saccr_kept_plain_trades',
        'saccr_risk_drivers': 'saccr_kept_drivers',
        'saccr_special_trades': 'saccr_kept_special_trades',
        'saccr_weighted_sets': 'saccr_kept_weighted_sets',
    }) }}
{% endmacro %}


{# What the host would have called a model of that name, beside `neighbour`. #}
{% macro saccr_alias_of(name, neighbour) %}
    {{ return(generate_alias_name(none, dict(neighbour, name=name, alias=name)) | trim) }}
{% endmacro %}


{# [schema, name] of what a run of format 1 may have left, if this target holds one. #}
{% macro saccr_format_1_places() %}
    {% if load_cached_relation(this.incorporate(path={'identifier': saccr.saccr_alias_of('saccr_kept_rules', model)})) is none %}
        {{ return([]) }}
    {% endif %}
    {% set published = [
        'saccr_corep_c11_00', 'saccr_corep_c34_02', 'saccr_corep_c34_03', 'saccr_corep_c34_08', 'saccr_corep_c34_10',
        'saccr_pillar3_ccr1', 'saccr_pillar3_ccr3', 'saccr_pillar3_ccr5', 'saccr_pillar3_ccr8',
        'saccr_returns', 'saccr_returns_reconciliation', 'saccr_wrong_way_risk',
    ] %}
    {% set working = saccr.saccr_format_1_names().values() | list + [
        'saccr_guard_gate', 'saccr_kept_rules', 'saccr_kept_trades',
        'saccr_return_cells', 'saccr_return_collateral', 'saccr_return_columns', 'saccr_return_figures',
        'saccr_return_positions', 'saccr_return_rows', 'saccr_return_sets', 'saccr_return_sheets', 'saccr_return_ties',
    ] %}
    {% set places = [] %}
    {% for neighbour, names in [(saccr.saccr_node('saccr_totals'), published), (model, working)] %}
        {% for name in names %}
            {% do places.append([neighbour.schema, saccr.saccr_alias_of(name, neighbour)]) %}
        {% endfor %}
    {% endfor %}
    {{ return(places) }}
{% endmacro %}


{# In a file that `saccr run` wrote, the kept name is a view of the table that this model replaces. #}
{% macro saccr_spare_format_1_table() %}
    {% set table, name = load_cached_relation(this), saccr.saccr_format_1_names().get(model.name) %}
    {% if name and table is not none and table.is_table %}
        {% set kept = load_cached_relation(this.incorporate(path={'identifier': saccr.saccr_alias_of(name, model)})) %}
        {% if kept is not none and kept.is_view %}
            {% do saccr.saccr_drop(kept) %}
            {% do adapter.rename_relation(table, kept.incorporate(type='table')) %}
        {% endif %}
    {% endif %}
{% endmacro %}
