{# Whether the var saccr_reports is on, in any spelling that SQL reads as true. #}
{% macro saccr_wants_reports() %}
    {{ return(saccr.saccr_given_setting('reports') | lower in ('true', 't', 'yes', 'y', '1')) }}
{% endmacro %}
