{# Every output of large exposures carries this. #}
{% macro saccr_limits_caveat() -%}
    'Large exposures here lack loans, securities and issuers: they can show a breach, but never compliance.'
{%- endmacro %}
