{# Checks for saccr_row_findings that look beyond the row. #}

{# True where `column` holds a value that `relation` lacks. For `not in`, Spark would compare every
   row with every other. #}
{% macro saccr_is_unknown(column, relation, key) -%}
    ({{ column }} is not null and not coalesce({{ column }} in (select known.{{ key }} from {{ relation }} as known), false))
{%- endmacro %}

{# True where another row of `relation` has the same id. #}
{% macro saccr_is_repeated(column, relation) -%}
    {{ column }} in (select ids.{{ column }} from {{ relation }} as ids group by ids.{{ column }} having count(*) > 1)
{%- endmacro %}

{% macro saccr_is_unknown_rating(column) -%}
    ({{ column }} not in (select known.rating from {{ ref('saccr_ratings') }} as known where not known.is_index_only) and {{ column }} is not null)
{%- endmacro %}

{% macro saccr_lacks_rate(currency) -%}
    {{ saccr.saccr_is_unknown(currency, ref('saccr_rates'), 'currency') }}
{%- endmacro %}

{# True for a security whose haircut depends on its maturity. #}
{% macro saccr_has_maturity_bands() -%}
    collateral_type || ' ' || issuer_cqs in (
        select bands.collateral_type || ' ' || steps.rating
        from {{ ref('saccr_haircuts') }} as bands
        inner join {{ ref('saccr_ratings') }} as steps on steps.cqs between bands.cqs_from and bands.cqs_to
        where bands.years_up_to is not null
    )
{%- endmacro %}

{# The rating and maturity of a security in collateral or sft_positions. Needs `residual_years`. #}
{% macro saccr_security_checks() -%}
    case when has_unknown_rating then 'CCR113 issuer_cqs: Expected 1 to 6, or a rating such as AA-.' end,
    case when has_maturity_bands and {{ saccr.saccr_blank('residual_maturity_years') }} and {{ saccr.saccr_blank('maturity_date') }}
        then 'CCR110 residual_maturity_years: Expected the remaining years of a rated debt security, or maturity_date.' end,
    case when maturity_date is not null and residual_maturity_years is not null
        then 'CCR117 maturity_date: The maturity is given twice. '
        || 'Expected maturity_date or residual_maturity_years, not both.' end,
    case when maturity_date is not null and residual_maturity_years is null and residual_years < 0
        then 'CCR112 maturity_date: The security matured at {found}. Expected the reporting date or later.' end,
{%- endmacro %}
