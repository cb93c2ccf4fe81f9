{{ config(enabled=saccr.saccr_wants('cva')) }}

-- Art. 384(2): each netting set's part of its counterparty's stand-alone charge,
--     SCVA = RW / alpha x EAD x M x DF(M),   DF(M) = (1 - exp(-5% x M)) / (5% x M).
-- EAD is before incurred CVA. M is the notional-weighted maturity, with a floor and no cap (Art. 162(2)).
-- The old standardised method takes one M for all of a counterparty's sets.
-- Each figure comes twice: for the covered sets, and as if the exempt ones were covered too (Art. 382(4b)).

{% set scopes = {'': "sets.treatment = 'covered'", '_with_exempt': "sets.treatment <> 'outside'"} %}

with timed as (
    select
        sets.*
        {%- for scope, counts in scopes.items() %},
        case
            when not {{ counts }} then null
            when measures.cva_pools_maturity = 0 then greatest(sets.mean_maturity, sets.least_maturity)
            else greatest(
                sum(case when {{ counts }} then sets.notional * sets.mean_maturity end) over one_counterparty
                / nullif(sum(case when {{ counts }} then sets.notional end) over one_counterparty, 0),
                rules.irb_maturity_floor
            )
        end as maturity{{ scope }}
        {%- endfor %}
    from {{ ref('saccr_cva_scope') }} as sets
    cross join {{ ref('saccr_rules') }} as rules
    cross join {{ ref('saccr_measure_rules') }} as measures
    window one_counterparty as (partition by sets.counterparty_reference)
)

select
    timed.*,
    names.sector,
    names.step,
    names.risk_weight,
    names.weight_article,
    names.may_be_worse_than_unrated,
    names.alpha,
    weighted.approach,
    weighted.rwa,
    weighted.rwa_standardised
    {%- for scope in scopes %},
    {{ saccr.saccr_scva('names', 'timed', 'timed.maturity' ~ scope) }} as scva{{ scope }}
    {%- endfor %}
from timed
cross join {{ ref('saccr_measure_rules') }} as measures
inner join {{ ref('saccr_cva_names') }} as names on timed.counterparty_reference = names.counterparty_reference
inner join {{ ref('saccr_weighted_sets') }} as weighted on timed.netting_set_id = weighted.netting_set_id
