{{ config(materialized='table', enabled=saccr.saccr_wants()) }}

-- The warnings of the measures that the run has (Art. 273a, 382, 395, 429c, 429d).

{% set wants = saccr.saccr_wants %}
{% set whole = saccr.saccr_whole_amount %}

select
    'CCR083' as code,
    'netting_sets' as table_name,
    netting_set_id as row_key,
    'ccp_reference' as field_name,
    'the CCP at which the trades are cleared' as expected_value,
    ccp_reference as actual_value,
    netting_set_id,
    counterparty_reference,
    cast(null as string) as detail
from {{ ref('saccr_accepted_sets') }}
where is_facing_client and ccp_reference is null and {{ wants('cva', 'leverage') | lower }}

{% if wants('cva') %}
union all
select
    code, table_name, row_key, field_name, expected_value, actual_value, netting_set_id, counterparty_reference, detail
from {{ ref('saccr_cva_findings') }}
{% endif %}

{% if wants('leverage') %}
union all
select
    'CCR082', 'collateral', collateral_id, 'is_leverage_eligible', 'false', 'true',
    netting_set_id, counterparty_reference,
    'This item does not count as cash variation margin for leverage. That needs unsegregated cash, an enforceable '
    || 'set that is margined daily, and the full SA-CCR.'
from {{ ref('saccr_leverage_collateral') }}
where is_leverage_eligible and treatment = 'ignored'
{% endif %}

{% if wants('large_exposures') %}
union all
select
    'CCR081', 'counterparties', group_id, 'connected_group_id', 'an exposure within the limit',
    {{ whole('limited_exposure') }}, null, null,
    case
        when limited_exposure > limit_amount
            then
                'The exposure of ' || {{ whole('limited_exposure') }} || ' is above the limit of '
                || {{ whole('limit_amount') }}
        else
            'The exposure of ' || {{ whole('non_institution_exposure') }}
            || ' to the members that are no institutions is above their limit'
    end || ', before loans and securities are counted.'
from {{ ref('saccr_limit_groups') }}
where is_breach

union all
select
    'CCR023', 'counterparties', counterparty_reference, 'connected_group_id', 'one id for the whole group',
    connected_group_id, null, counterparty_reference as owner,
    'Others give this counterparty as their group, but it is in the group "' || connected_group_id
    || '", so the two were not added up. Expected one id for the whole group.'
from {{ ref('saccr_counterparty_terms') }}
where
    connected_group_id <> counterparty_reference
    and counterparty_reference in (
        select others.connected_group_id from {{ ref('saccr_counterparty_terms') }} as others
    )
{% endif %}

{% if wants('size_test') %}
union all
select
    'CCR080', 'settings', null, 'saccr_method', 'a method whose size test is met', rules.method, null, null,
    'The derivatives business of ' || {{ whole('test.size') }} || ' is above the limit of '
    || {{ whole("case when rules.method = 'oem' then test.oem_limit else test.simplified_limit end") }}
    || ' for the method ' || rules.method || '.'
from {{ ref('saccr_business_size') }} as test
cross join {{ ref('saccr_rules') }} as rules
where (rules.method = 'oem' and not test.may_use_oem) or (rules.method = 'simplified' and not test.may_use_simplified)

union all
select
    'CCR080', 'settings', null, 'saccr_cva_method', 'basic', measures.cva_method, null, null,
    'The derivatives business of ' || {{ whole('test.size') }} || ' is above the limit of '
    || {{ whole('test.oem_limit') }}
    || ' for the simplified CVA method.'
from {{ ref('saccr_business_size') }} as test
cross join {{ ref('saccr_measure_rules') }} as measures
where measures.cva_method = 'simplified' and measures.cva_simplified_needs_size_test = 1 and not test.may_use_oem

union all
select
    'CCR082', 'trades', null, 'is_internal_hedge', 'a credit derivative', 'true', null, null,
    'Only a credit derivative may leave the size test as an internal hedge, so it counts '
    || {{ saccr.saccr_count_of('refused_hedges', 'other trade') }} || ' with that claim.'
from {{ ref('saccr_business_size') }}
where refused_hedges > 0
{% endif %}
