{{ config(enabled=saccr.saccr_wants_reports(), materialized='ephemeral') }}

-- C 34.07, OF 34.07 and CCR4: IRB exposures outside CCPs, by class and band of PD (Art. 147, 452(g)).
-- PD is after its floor. PD, LGD and maturity are means, weighted by the exposure value.

with classed as (
    select
        sets.counterparty_reference,
        sets.ead,
        sets.rwa,
        weighted.approach,
        weighted.pd,
        weighted.lgd,
        weighted.maturity,
        case
            when terms.entity_type = 'international_organisation' then 'sovereign'
            when terms.entity_type = 'development_bank'
                then case when terms.is_zero_weight_body then 'sovereign' else 'institution' end
            when terms.entity_type in ('regional_government', 'public_sector_entity') and terms.is_treated_as_sovereign
                then 'sovereign'
            when terms.entity_type <> 'corporate' then terms.entity_type
            when
                rules.irb_limits_own_lgd = 1
                and (terms.is_financial_entity or terms.sales > rules.irb_own_lgd_sales_limit)
                then 'large_corporate'
            when terms.is_sme and not terms.is_too_large_for_sme then 'sme'
            else 'corporate'
        end as irb_class
    from {{ ref('saccr_return_sets') }} as sets
    inner join {{ ref('saccr_weighted_sets') }} as weighted on sets.netting_set_id = weighted.netting_set_id
    inner join {{ ref('saccr_counterparty_terms') }} as terms
        on sets.counterparty_reference = terms.counterparty_reference
    cross join {{ ref('saccr_rules') }} as rules
    where not sets.is_standardised and sets.ccp_kind is null and (sets.trade_count > 0 or sets.ead_post_crm > 0)
),

scopes as (
    select distinct scope from {{ ref('saccr_sheets_in_force') }} where subject = 'pd'
),

bands as (
    select distinct member, pd_from, pd_below from {{ ref('saccr_return_rows') }} where pd_from is not null
),

summed as (
    select
        scopes.scope,
        bands.member as row_member,
        sum(classed.ead) as ead,
        count(distinct classed.counterparty_reference) as obligor_count,
        sum(classed.ead * classed.pd) / nullif(sum(classed.ead), 0) as pd,
        sum(classed.ead * classed.lgd) / nullif(sum(classed.ead), 0) as lgd,
        sum(classed.ead * classed.maturity) / nullif(sum(classed.ead), 0) as maturity,
        sum(classed.rwa) as rwa,
        sum(classed.rwa) / nullif(sum(classed.ead), 0) as density
    from classed
    inner join scopes
        on
            {{ saccr.saccr_is_listed('classed.approach', 'scopes.scope') }}
            and ({{ saccr.saccr_is_listed('classed.irb_class', 'scopes.scope') }} or scopes.scope like '%any_class')
    inner join bands on classed.pd >= bands.pd_from and coalesce(classed.pd < bands.pd_below, true)
    group by scopes.scope, bands.member
)

{{ saccr.saccr_as_figures('summed', ['ead', 'obligor_count', 'pd', 'lgd', 'maturity', 'rwa', 'density']) }}
