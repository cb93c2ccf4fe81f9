{# After `select`: says which side of a join with the trades is small. Spark underrates a few columns
   of a wide table, and would otherwise collect the trades on its driver. #}
{% macro saccr_small_side(alias) -%}
    {{ adapter.dispatch('saccr_small_side', 'saccr')(alias) }}
{%- endmacro %}

{% macro default__saccr_small_side(alias) -%}
{%- endmacro %}

{% macro spark__saccr_small_side(alias) -%}
    /*+ broadcast({{ alias }}) */
{%- endmacro %}
