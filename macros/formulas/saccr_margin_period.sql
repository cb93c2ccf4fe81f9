{# The margin period of risk from its floor F (Art. 285(4)-(5)): F + N - 1, with F doubled after
   disputes; Basel doubles the whole. The bank's own period wins if longer. Needs `agreements`
   and `rules` in scope; with no agreement the result is F. #}
{% macro saccr_margin_period(floor_days) -%}
    greatest(
        case
            when coalesce(agreements.dispute_count, 0) <= rules.dispute_limit
                then {{ floor_days }} + coalesce(agreements.remargining_frequency_days, 1) - 1
            when rules.dispute_multiplies_interval = 1
                then rules.dispute_multiple * ({{ floor_days }} + agreements.remargining_frequency_days - 1)
            else rules.dispute_multiple * {{ floor_days }} + agreements.remargining_frequency_days - 1
        end,
        coalesce(agreements.mpor_days, 0)
    )
{%- endmacro %}

{# Whether Art. 285(3) lengthens the floor. The count of trades spares trade exposures: a set that
   faces a CCP, and a client's that takes the QCCP weights. It spares a member that faces its client
   too (Art. 304(3)(c)). Needs `sets` and `rules` in scope. #}
{% macro saccr_is_hard_to_close(trade_count) -%}
    (
        sets.is_illiquid
        or (
            not sets.faces_ccp
            and sets.clearing_role in ('bilateral', 'client_unprotected')
            and (
                {{ trade_count }} > rules.large_set_trades
                or (sets.had_over_5000_trades and rules.large_set_looks_back = 1)
            )
        )
    )
{%- endmacro %}
