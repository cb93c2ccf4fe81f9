{# Art. 384(2): a set's part of its counterparty's stand-alone charge. Needs `measures`. #}
{% macro saccr_scva(names, sets, maturity) -%}
    {{ names }}.risk_weight / {{ names }}.alpha * {{ sets }}.ead * {{ saccr.saccr_discounted_years(maturity) }}
{%- endmacro %}


{# Art. 384(2): SNH, HMA and IH of a row of `hedges`. #}
{% macro saccr_cva_hedge_terms() -%}
    case when hedges.relation = 'index' then 0 else hedges.correlation * hedges.hedge_value end as snh,
    (1 - hedges.correlation * hedges.correlation) * hedges.hedge_value * hedges.hedge_value as hma,
    case when hedges.relation = 'index' then hedges.hedge_value else 0 end as ih
{%- endmacro %}


{# Art. 384-385: the charge of each of `scopes`, from its positions. saccr_cva_charges gives the formula. #}
{% macro saccr_cva_charge(scopes, positions) -%}
with sums as (
    select
        scopes.scope,
        count(positions.counterparty_reference) as counterparty_count,
        coalesce(sum(positions.scva), 0) as scva,
        coalesce(sum(positions.scva * positions.scva), 0) as scva_squares,
        coalesce(sum(positions.snh), 0) as snh,
        coalesce(sum((positions.scva - positions.snh) * (positions.scva - positions.snh)), 0) as net_squares,
        coalesce(sum(positions.hma), 0) as hma,
        coalesce(sum(positions.ih), 0) as ih,
        coalesce(sum(positions.rwa), 0) as covered_rwa,
        coalesce(sum(positions.rwa_standardised), 0) as covered_rwa_standardised
    from {{ scopes }} as scopes
    left join {{ positions }} as positions on scopes.scope = positions.scope
    group by scopes.scope
),

systematic as (
    select
        sums.*,
        measures.cva_correlation * sums.scva as reduced_systematic,
        measures.cva_correlation * (sums.scva - sums.snh) - sums.ih as hedged_systematic,
        1 - measures.cva_correlation * measures.cva_correlation as own_share
    from sums
    cross join {{ ref('saccr_measure_rules') }} as measures
),

roots as (
    select
        *,
        sqrt(reduced_systematic * reduced_systematic + own_share * scva_squares) as k_reduced,
        sqrt(hedged_systematic * hedged_systematic + own_share * net_squares + hma) as k_hedged
    from systematic
)

select
    roots.*,
    {{ saccr.saccr_cva_of_roots('roots', 'roots.covered_rwa') }} as charge
from roots
cross join {{ ref('saccr_rules') }} as rules
cross join {{ ref('saccr_measure_rules') }} as measures
{%- endmacro %}


{# Art. 384(2), 385: the charge from a row's k_reduced and k_hedged, or from its RWA. Needs `measures` and `rules`. #}
{% macro saccr_cva_of_roots(roots, rwa) -%}
    case
        when measures.cva_method = 'simplified'
            then measures.cva_simplified_multiple * {{ rwa }} / rules.rwa_per_capital
        else
            measures.cva_scale * (
                measures.cva_unhedged_share * {{ roots }}.k_reduced
                + (1 - measures.cva_unhedged_share) * {{ roots }}.k_hedged
            )
    end
{%- endmacro %}
