{# The join condition that finds an item's row in the haircut table (Art. 224). Needs `haircuts`,
   `ratings` and `rules` in scope. #}
{% macro saccr_haircut_applies(item) -%}
    haircuts.regime = rules.regime
    and haircuts.collateral_type = {{ item }}.collateral_type
    and coalesce(ratings.cqs, 0) between coalesce(haircuts.cqs_from, 0) and coalesce(haircuts.cqs_to, ratings.cqs, 0)
    and coalesce({{ item }}.residual_maturity_years > haircuts.years_above, true)
    and coalesce({{ item }}.residual_maturity_years <= haircuts.years_up_to, true)
{%- endmacro %}

{# A haircut from the table, scaled by the square root of time and held to 100% (Art. 226). #}
{% macro saccr_scaled_haircut(haircut, days) -%}
    least(({{ haircut }}) * sqrt({{ days }} / rules.haircut_base_days), 1)
{%- endmacro %}
