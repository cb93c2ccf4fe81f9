{# Lambda: the bank's own, else the regime's formula (Regulation 2021/931 Art. 5(2)), whose
   parameters are 0 where there is none. Needs `trades` and `rules` in scope. #}
{% macro saccr_option_shift() -%}
    {%- set lowest = 'least(trades.option_underlying_price, trades.option_strike)' -%}
    case
        when trades.option_type is null then null
        when trades.option_shift is not null then trades.option_shift
        when trades.asset_class = 'interest_rate'
            then greatest(rules.rate_shift_threshold - rules.rate_shift_multiple * {{ lowest }}, 0)
        when trades.asset_class = 'commodity'
            then greatest(-rules.commodity_shift_multiple * {{ lowest }}, 0)
        else 0
    end
{%- endmacro %}
