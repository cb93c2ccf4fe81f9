{# A pair quoted both ways may differ by rounding, up to 0.1%. #}
{% macro saccr_rates_agree(ratio) -%}
    abs({{ ratio }} - 1) <= 1e-3
{%- endmacro %}
