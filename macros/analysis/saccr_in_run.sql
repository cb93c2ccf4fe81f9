{# A relation of one of the two runs that `saccr compare` attaches, as first_run and second_run. #}
{% macro saccr_in_run(side, relation) -%}
    {{ side }}_run.{{ relation.include(database=false) }}
{%- endmacro %}

{% macro saccr_asset_classes() %}
    {{ return(['interest_rate', 'fx', 'credit', 'equity', 'commodity', 'other']) }}
{% endmacro %}
