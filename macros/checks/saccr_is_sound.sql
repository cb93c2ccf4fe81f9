{# True where every figure is there and finite, and none of `not_negative` is below zero. Both
   engines rank NaN above infinity. #}
{% macro saccr_is_sound(not_negative, any_sign=[]) -%}
    coalesce(
        {%- for figure in not_negative %}
        {{ figure }} between 0 and 1e300 and
        {%- endfor %}
        {%- for figure in any_sign %}
        {{ figure }} between -1e300 and 1e300 and
        {%- endfor %}
        true,
        false
    )
{%- endmacro %}
