{# SQL twins of the UDFs of the same names. As there, a null argument gives null, and one outside the
   formula's domain gives NaN, which the guards stop. #}

{# Art. 279a(1)(a). At expiry d is infinite, or 0 at the money: the limit of the delta. #}
{% macro saccr_option_delta_twin(call_put, price, strike, years, volatility) %}
    {% set d -%}
        case
            when saccr_ratio + saccr_spread is null or isnan(saccr_ratio + saccr_spread) then saccr_ratio + saccr_spread
            when saccr_ratio = 1 then saccr_spread / 2
            when saccr_ratio = 0 or saccr_spread = 0 then sign(saccr_ratio - 1) * cast('inf' as double)
            else ln(saccr_ratio) / saccr_spread + saccr_spread / 2
        end
    {%- endset %}
    {% set ratio -%}
        case
            when ({{ price }}) < 0 or ({{ strike }}) <= 0 then cast('nan' as double)
            else cast({{ price }} as double) / ({{ strike }})
        end
    {%- endset %}
    {% set spread -%}
        ({{ volatility }}) * sqrt(case when ({{ years }}) < 0 then 0 else {{ years }} end)
    {%- endset %}
    {% set score = saccr.saccr_let('saccr_ratio', ratio, saccr.saccr_let('saccr_spread', spread, d)) %}
    {{ return('((' ~ call_put ~ ') * ' ~ saccr.saccr_normal_cdf_twin('(' ~ call_put ~ ') * ' ~ score) ~ ')') }}
{% endmacro %}


{# Art. 278(3). #}
{% macro saccr_pfe_multiplier_twin(surplus, addon, floor) %}
    {% set multiplier -%}
        case
            when saccr_z + saccr_a + saccr_f is null or isnan(saccr_z + saccr_a + saccr_f) then saccr_z + saccr_a + saccr_f
            when saccr_z >= 0 or saccr_a = 0 or saccr_f = 1 then 1
            else least(saccr_f + (1 - saccr_f) * exp(saccr_z / (2 * (1 - saccr_f) * saccr_a)), 1)
        end
    {%- endset %}
    {{ return(saccr.saccr_let('saccr_z', surplus, saccr.saccr_let('saccr_a', addon, saccr.saccr_let('saccr_f', floor, multiplier)))) }}
{% endmacro %}
