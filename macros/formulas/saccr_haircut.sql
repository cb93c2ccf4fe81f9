{# The join condition that finds an item's row in the haircut table (Art. 224). Needs `haircuts`,
   `ratings` and `rules` in scope. #}
{% macro saccr_haircut_applies(item) -%}
    haircuts.regime = rules.regime
    and haircuts.collateral_type = {{ item }}.collateral_type
    and coalesce(ratings.cqs, 0) between coalesce(haircuts.cqs_from, 0) and coalesce(haircuts.cqs_to, ratings.cqs, 0)
    and coalesce({{ item }}.residual_maturity_years > haircuts.years_above, true)
    and coalesce({{ item }}.residual_maturity_years <= haircuts.years_up_to, true)
{%- endmacro %}

{# A haircut from the table, scaled by the square root of time (Art. 226). What the bank holds can
   lose no more than its value. What it handed over can gain without limit (Art. 276(2)), unless the
   regime caps that too. #}
{% macro saccr_scaled_haircut(haircut, days, is_handed_over) -%}
    {%- set scaled = '(%s) * sqrt(%s / rules.haircut_base_days)' % (haircut, days) -%}
    case when {{ is_handed_over }} and rules.caps_posted_haircut = 0 then {{ scaled }} else least({{ scaled }}, 1) end
{%- endmacro %}
