{# Whether the run has any of the named measures, or with no name any measure at all. CVA and leverage
   are asked for by a flag, large exposures by Tier 1, and the size test by total assets.
   seeds/measures/measures.yml and Settings.switches make the same tests. #}
{% macro saccr_wants() %}
    {% set yes = ('true', 't', 'yes', 'y', '1') %}
    {% set wanted = {
        'cva': saccr.saccr_given_setting('cva') | lower in yes,
        'leverage': saccr.saccr_given_setting('leverage') | lower in yes,
        'large_exposures': saccr.saccr_given_setting('tier1') is not none,
        'size_test': saccr.saccr_given_setting('total_assets') is not none,
    } %}
    {% for name in varargs or wanted if wanted[name] %}
        {{ return(true) }}
    {% endfor %}
    {{ return(false) }}
{% endmacro %}


{# The models of the measures that the published views or the guards read. #}
{% macro saccr_measure_models() %}
    {% set by_measure = {
        'cva': ['saccr_cva_sets', 'saccr_cva_hedge_values', 'saccr_cva_capital', 'saccr_cva_contributions'],
        'leverage': [
            'saccr_leverage_collateral', 'saccr_leverage_derivatives', 'saccr_leverage_protection', 'saccr_leverage_sets',
        ],
        'large_exposures': ['saccr_limit_exposures', 'saccr_limit_groups'],
        'size_test': ['saccr_business_size'],
    } %}
    {% set names = ['saccr_measure_rules'] if saccr.saccr_wants() else [] %}
    {% for measure, models in by_measure.items() if saccr.saccr_wants(measure) %}
        {% do names.extend(models) %}
    {% endfor %}
    {{ return(names) }}
{% endmacro %}
