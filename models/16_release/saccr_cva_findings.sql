{{ config(materialized='ephemeral', enabled=saccr.saccr_wants('cva')) }}

-- Warnings on CVA: claims and hedges that did not count, and doubtful weights (Art. 162(2)(i), 382-386).

with set_rows as (
    select
        sets.*,
        0 as source_line,
        sets.approach <> 'standardised' and sets.bears_cva_capital
        and rules.irb_cva_maturity_cap < rules.irb_maturity_cap
        and (sets.treatment <> 'covered' or measures.cva_method = 'simplified') as has_unearned_cap
    from {{ ref('saccr_cva_sets') }} as sets
    cross join {{ ref('saccr_rules') }} as rules
    cross join {{ ref('saccr_measure_rules') }} as measures
),

counterparty_rows as (
    select distinct
        sets.counterparty_reference,
        0 as source_line,
        sets.step as cva_cqs
    from {{ ref('saccr_cva_sets') }} as sets
    cross join {{ ref('saccr_measure_rules') }} as measures
    where
        sets.treatment = 'covered' and sets.approach <> 'standardised' and sets.may_be_worse_than_unrated
        and measures.cva_method = 'basic'
),

hedge_rows as (
    select
        *,
        0 as source_line,
        sector as reference_sector,
        years_left as maturity_years
    from {{ ref('saccr_cva_hedge_values') }}
)

{% call saccr.saccr_row_findings(
    'netting_sets', 'set_rows', netting_set='netting_set_id', counterparty='counterparty_reference'
) %}
    case when has_unearned_cap
        then 'CCR023 bears_cva_capital: The IRB maturity is capped, but the set bears no capital under the basic '
        || 'approach. Expected false.' end,
{% endcall %}

union all

{% call saccr.saccr_row_findings('counterparties', 'counterparty_rows', counterparty='counterparty_reference') %}
    case when cva_cqs is null
        then 'CCR023 cva_cqs: This IRB counterparty takes the CVA weight meant for the standardised approach. '
        || 'Expected the step that its internal rating maps to.' end,
{% endcall %}

union all

{% call saccr.saccr_row_findings('cva_hedges', 'hedge_rows', counterparty='counterparty_reference') %}
    case when treatment = 'simplified_method'
        then 'CCR082 hedge_id: The simplified method recognises no hedge. Expected saccr_cva_method basic.' end,
    case when treatment = 'matured'
        then 'CCR082 maturity_years: The hedge has matured, and was not counted. Expected a later maturity.' end,
    case when treatment = 'ineligible'
        then 'CCR082 relation: The regime does not recognise this hedge. Expected same_name or index.' end,
    case when treatment in ('exempt_sets', 'no_exposure')
        then 'CCR082 counterparty_reference: The hedge was not counted, as no set that it hedges bears CVA capital. '
        || 'Expected a covered netting set.' end,
    case when treatment = 'counted' and relation = 'same_name' and risk_weight <> counterparty_weight
        then 'CCR023 reference_sector: The hedge is on the counterparty itself, yet takes another weight. '
        || 'Expected the sector and rating of the counterparty.' end,
    case when treatment = 'counted' and relation = 'same_sector' and sector <> counterparty_sector
        then 'CCR023 reference_sector: The hedge was counted as in the sector of its counterparty, but is in {found}. '
        || 'Expected ' || counterparty_sector || '.' end,
{% endcall %}

union all

select
    'CCR082', 'netting_sets', null, 'cva_exemption', 'an exemption that is in force', cva_exemption, null, null, null,
    'The exemption "' || cva_exemption || '" is not open under this regime, date and transitional, '
    || 'so CVA capital covers '
    || {{ saccr.saccr_count_of('count(distinct original_netting_set_id)', 'set') }} || ' with that claim.'
from set_rows
where treatment = 'covered' and cva_exemption is not null and not bears_cva_capital
group by cva_exemption

union all

select
    'CCR080', 'settings', null, 'saccr_cva_method', 'basic', capital.method, null, null, null,
    'The notional of uncleared derivatives is ' || {{ saccr.saccr_whole_amount('capital.uncleared_notional') }}
    || ', against a limit of ' || {{ saccr.saccr_whole_amount('measures.cva_notional_limit') }}
    || ' for the simplified method. Expected basic.'
from {{ ref('saccr_cva_capital') }} as capital
cross join {{ ref('saccr_measure_rules') }} as measures
where
    capital.method = 'simplified'
    and case
        when measures.cva_notional_may_equal_limit = 1
            then {{ saccr.saccr_share_of('capital.uncleared_notional', 'measures.cva_notional_limit') }} > 1
        else {{ saccr.saccr_share_of('capital.uncleared_notional', 'measures.cva_notional_limit') }} >= 1
    end
