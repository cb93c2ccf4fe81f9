{{ config(enabled=saccr.saccr_wants_reports(), materialized='ephemeral') }}

-- C 34.02 and CCR1 (Art. 439(f)-(g)). Margin is valued under Art. 276 and netted per agreement.

with placed as (
    select
        sets.*,
        scopes.scope,
        case
            when views.view_name = 'method' then sets.method
            when views.view_name = 'total' then 'total'
            when views.view_name = 'margin' then case when sets.is_margined then 'margined' else 'unmargined' end
            when sets.is_wrong_way then 'wrong_way'
        end as row_member
    from {{ ref('saccr_return_sets') }} as sets
    {{ saccr.saccr_join_scopes('sets') }}
    cross join (values ('method'), ('total'), ('margin'), ('wrong_way')) as views (view_name)
),

exposures as (
    select
        scope,
        row_member,
        count(distinct case when trade_count > 0 or ead_post_crm > 0 then counterparty_reference end)
            as counterparty_count,
        sum(trade_count) as trade_count,
        sum(notional) as notional,
        sum(greatest(v_net, 0)) as positive_value,
        sum(greatest(-v_net, 0)) as negative_value,
        sum(rc) as rc,
        sum(pfe) as pfe,
        sum(ead_pre_crm) as ead_pre_crm,
        sum(ead_post_crm) as ead_post_crm,
        sum(ead) as ead,
        sum(case when is_standardised then ead else 0 end) as standardised_ead,
        sum(case when is_standardised then 0 else ead end) as irb_ead,
        sum(rwa) as rwa,
        sum(case when is_standardised then rwa else 0 end) as standardised_rwa,
        sum(case when is_standardised then 0 else rwa end) as irb_rwa,
        sum(rwa_standardised) as floor_rwa
    from placed
    where row_member is not null
    group by scope, row_member
),

agreements as (
    select
        scopes.scope,
        sum(case when items.margin_type = 'variation' then items.adjusted_value else 0 end) as variation,
        sum(case when items.margin_type = 'independent' then items.adjusted_value else 0 end) as independent
    from {{ ref('saccr_return_collateral') }} as items
    {{ saccr.saccr_join_scopes('items') }}
    where items.business = 'derivatives'
    group by scopes.scope, items.agreement
),

margin as (
    select
        agreements.scope,
        rules.method as row_member,
        sum(greatest(agreements.variation, 0)) as variation_received,
        sum(greatest(-agreements.variation, 0)) as variation_posted,
        sum(greatest(agreements.independent, 0)) as independent_received,
        sum(greatest(-agreements.independent, 0)) as independent_posted
    from agreements
    cross join {{ ref('saccr_rules') }} as rules
    group by agreements.scope, rules.method
),

-- CCR1 holds the standard alpha, whatever a counterparty's own.
alphas as (
    select
        'without_ccp' as scope,
        methods.row_member,
        case when methods.row_member = 'oem' then rules.original_exposure_alpha else rules.alpha end as alpha
    from {{ ref('saccr_rules') }} as rules
    cross join (values ('oem'), ('simplified'), ('sa_ccr')) as methods (row_member)
)

{{ saccr.saccr_as_figures('exposures', [
    'counterparty_count', 'trade_count', 'notional', 'positive_value', 'negative_value', 'rc', 'pfe', 'ead_pre_crm',
    'ead_post_crm', 'ead', 'standardised_ead', 'irb_ead', 'rwa', 'standardised_rwa', 'irb_rwa', 'floor_rwa',
]) }}
union all
{{ saccr.saccr_as_figures('margin', [
    'variation_received', 'variation_posted', 'independent_received', 'independent_posted',
]) }}
union all
{{ saccr.saccr_as_figures('alphas', ['alpha']) }}
