{# The margin agreement that a measured trade falls under, if any (Art. 274(4)). #}
{% macro saccr_trade_agreement(trades, sets) -%}
    case
        when not {{ trades }}.is_outside_margin
            then coalesce({{ trades }}.own_agreement_id, {{ sets }}.margin_agreement_id)
    end
{%- endmacro %}
