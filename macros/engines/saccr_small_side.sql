{# After `select`: says which side of a join is small. Spark would otherwise collect a few columns of
   the trades on its driver, or shuffle all of one counterparty's carved-out trades into one task. #}
{% macro saccr_small_side(alias) -%}
    {{ adapter.dispatch('saccr_small_side', 'saccr')(alias) }}
{%- endmacro %}

{% macro default__saccr_small_side(alias) -%}
{%- endmacro %}

{% macro spark__saccr_small_side(alias) -%}
    /*+ broadcast({{ alias }}) */
{%- endmacro %}
