{# The tables, beside netting_sets, whose rows a group member books: {table: (id, counterparty)}.
   Each declares legal_entity, and its reader keeps the rows that pass saccr_is_accepted. #}
{% macro saccr_booked_tables() %}
    {% set tables = {
        'default_fund_contributions': ('contribution_id', 'ccp_reference'),
        'failed_trades': ('failed_trade_id', 'counterparty_reference'),
    } %}
    {% do tables.update(cva_hedges=('hedge_id', 'counterparty_reference')) if saccr.saccr_wants('cva') %}
    {{ return(tables) }}
{% endmacro %}

{# True for a member in the run's scope, and null for no member. Needs `rules` in scope. #}
{% macro saccr_is_in_scope(member) -%}
    case
        when {{ member }} is not null
            then rules.legal_entities = 'all' or instr(',' || rules.legal_entities || ',', ',' || {{ member }} || ',') > 0
    end
{%- endmacro %}
