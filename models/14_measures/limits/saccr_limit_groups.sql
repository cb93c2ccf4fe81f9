{{ config(enabled=saccr.saccr_wants('large_exposures')) }}

-- Each group of connected clients against Tier 1.
--     Art. 392      large from 10%, exempt or not
--     Art. 395(1)   what is not exempt may be at most 25%, or 15% between G-SIIs. A group with an institution
--                   may reach max(25%, min(EUR 150m, 100%)), while its other members stay within 25%
-- The book lacks loans and securities, so this can show a breach but never compliance.

{% set share_of = saccr.saccr_share_of %}

with held_back as (
    select distinct counterparty_reference from {{ ref('saccr_quarantine') }}
),

members as (
    select
        coalesce(terms.connected_group_id, terms.counterparty_reference) as group_id,
        bool_or(terms.entity_type = 'institution') as has_institution,
        bool_or(terms.is_gsii) as has_gsii,
        count(held_back.counterparty_reference) = 0 as is_complete
    from {{ ref('saccr_counterparty_terms') }} as terms
    left join held_back on terms.counterparty_reference = held_back.counterparty_reference
    group by coalesce(terms.connected_group_id, terms.counterparty_reference)
),

totals as (
    select
        group_id,
        count(distinct counterparty_reference) as counterparty_count,
        sum(exposure) as exposure,
        sum(case when exemption is null then exposure else 0 end) as limited_exposure,
        sum(case when exemption is null and not is_institution then exposure else 0 end) as non_institution_exposure,
        count(exemption) = count(*) as is_exempt
    from {{ ref('saccr_limit_exposures') }}
    group by group_id
),

limited as (
    select
        members.*,
        coalesce(totals.counterparty_count, 0) as counterparty_count,
        coalesce(totals.exposure, 0) as exposure,
        coalesce(totals.limited_exposure, 0) as limited_exposure,
        coalesce(totals.non_institution_exposure, 0) as non_institution_exposure,
        coalesce(totals.is_exempt, false) as is_exempt,
        case
            when members.has_gsii and measures.is_gsii then measures.gsii_limit_share * measures.tier1
            when members.has_institution
                then greatest(
                    measures.limit_share * measures.tier1,
                    least(measures.institution_limit_amount, measures.institution_limit_share * measures.tier1)
                )
            else measures.limit_share * measures.tier1
        end as limit_amount
    from members
    cross join {{ ref('saccr_measure_rules') }} as measures
    left join totals on members.group_id = totals.group_id
    -- A group that is wholly in quarantine keeps a row, to say so.
    where totals.group_id is not null or not members.is_complete
)

select
    limited.*,
    limited.exposure / measures.tier1 as share_of_tier1,
    {{ share_of('limited.exposure', 'measures.tier1') }} >= measures.large_share as is_large,
    coalesce({{ share_of('limited.exposure', 'measures.reportable_amount') }} >= 1, false) as reaches_reportable_amount,
    {{ share_of('limited.limited_exposure', 'limited.limit_amount') }} > 1
    or {{ share_of('limited.non_institution_exposure', 'measures.tier1') }} > measures.limit_share as is_breach
from limited
cross join {{ ref('saccr_measure_rules') }} as measures
