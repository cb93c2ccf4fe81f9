{# True where two sums of the same doubles differ by more than their order can explain, or one is missing. #}
{% macro saccr_differs(one, other) -%}
    not coalesce(abs({{ one }} - {{ other }}) <= 1e-6 + 1e-9 * abs({{ other }}), false)
{%- endmacro %}
