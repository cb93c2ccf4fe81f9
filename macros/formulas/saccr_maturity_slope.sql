{# b of Art. 153(1). Needs `rules` in scope. #}
{% macro saccr_maturity_slope(pd) -%}
    power(rules.irb_slope_intercept - rules.irb_slope_per_log_pd * ln({{ pd }}), 2)
{%- endmacro %}
