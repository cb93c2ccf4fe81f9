{# Run before each model, so that it holds under any profile and on any connection. #}
{% macro saccr_prepare_session() %}
    {% do adapter.dispatch('saccr_prepare_session', 'saccr')() %}
{% endmacro %}

{% macro default__saccr_prepare_session() %}
{% endmacro %}

{# Spark copies a filter for every combination of the aliases in it, and the checks of the trades then
   fill the driver's memory before they are planned. The setting changes no result. #}
{% macro spark__saccr_prepare_session() %}
    {% do run_query('set spark.sql.constraintPropagation.enabled = false') %}
{% endmacro %}
