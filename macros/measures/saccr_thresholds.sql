{# A ratio to set against a threshold. Rounded, so that an amount of exactly the threshold is neither
   above nor below it, whatever the binary fractions make of it. #}
{% macro saccr_share_of(amount, whole) -%}
    round(({{ amount }}) / nullif({{ whole }}, 0), 12)
{%- endmacro %}

{# An amount as a finding shows it. #}
{% macro saccr_whole_amount(amount) -%}
    cast(cast({{ amount }} as decimal(38, 0)) as string)
{%- endmacro %}
