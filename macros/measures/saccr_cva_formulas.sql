{# Art. 384(2): M x DF, where DF = (1 - exp(-5% x M)) / (5% x M). Needs `measures` in scope. #}
{% macro saccr_discounted_years(maturity) -%}
    ((1 - exp(-measures.cva_discount_rate * {{ maturity }})) / measures.cva_discount_rate)
{%- endmacro %}

{# The weight at a credit quality step, from a row of saccr_cva_weights. #}
{% macro saccr_cva_weight(weights, step) -%}
    case {{ step }}
        {%- for number in range(1, 7) %}
        when {{ number }} then {{ weights }}.step_{{ number }}
        {%- endfor %}
        else {{ weights }}.unrated
    end
{%- endmacro %}
