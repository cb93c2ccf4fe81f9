{# A product takes S, E and M from the trade's terms, as `start or option_expiry` in saccr_products. #}

{# The first term of such a rule that the trade gives, or else its last. #}
{% macro saccr_chosen_term(rule) -%}
    case
        when {{ saccr.saccr_term_years("split_part(" ~ rule ~ ", ' or ', 1)") }} is null and {{ rule }} like '% or %'
            then split_part({{ rule }}, ' or ', 2)
        else split_part({{ rule }}, ' or ', 1)
    end
{%- endmacro %}

{% macro saccr_term_years(term) -%}
    case {{ term }}
        when 'start' then starts when 'end' then ends when 'maturity' then maturity
        when 'option_expiry' then expiry when 'today' then 0
    end
{%- endmacro %}

{# Null where the term is given in years. #}
{% macro saccr_term_date(term) -%}
    case {{ term }}
        {%- for name in ['start', 'end', 'maturity', 'option_expiry'] %}
        when '{{ name }}' then {{ name }}_date
        {%- endfor %}
    end
{%- endmacro %}
