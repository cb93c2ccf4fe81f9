-- For each margin agreement within a netting set: its terms, its margin period of risk
-- (Art. 285, 304(3)) and the margined maturity factor (Art. 279c(1)(b)):
--     MF = 1.5 x sqrt(MPOR / business days in a year),  or a flat factor under the simpler methods.

with links as (
    select
        netting_set_key,
        margin_agreement_id
    from {{ ref('saccr_set_totals') }}
    where margin_agreement_id is not null

    union all

    select distinct
        netting_set_key,
        own_agreement_id as margin_agreement_id
    from {{ ref('saccr_special_trades') }}
    where own_agreement_id is not null
),

floors as (
    select
        links.netting_set_key,
        links.margin_agreement_id,
        sets.is_facing_client,
        sets.has_derivatives,
        case
            when {{ saccr.saccr_is_hard_to_close('totals.trade_count') }} then rules.mpor_illiquid_days
            when sets.is_facing_client then rules.mpor_facing_client_days
            when sets.is_client_cleared then rules.mpor_client_days
            else rules.mpor_floor_days
        end as floor_days
    from links
    inner join {{ ref('saccr_set_totals') }} as totals on links.netting_set_key = totals.netting_set_key
    inner join {{ ref('saccr_stated_sets') }} as sets on totals.stated_set_key = sets.stated_set_key
    cross join {{ ref('saccr_rules') }} as rules
),

periods as (
    select
        floors.*,
        agreements.margin_threshold * coalesce(rates.rate, 1) as margin_threshold,
        agreements.minimum_transfer_amount * coalesce(rates.rate, 1) as minimum_transfer_amount,
        agreements.currency,
        agreements.margin_threshold as stated_threshold,
        agreements.minimum_transfer_amount as stated_transfer_amount,
        agreements.remargining_frequency_days,
        agreements.dispute_count,
        agreements.mpor_days as own_mpor_days,
        agreements.is_emir_margined,
        scopes.is_shared and floors.has_derivatives as is_shared,
        {{ saccr.saccr_margin_period('floors.floor_days') }} as mpor_days
    from floors
    cross join {{ ref('saccr_rules') }} as rules
    inner join {{ ref('saccr_book_margin_agreements') }} as agreements
        on floors.margin_agreement_id = agreements.margin_agreement_id
    inner join {{ ref('saccr_agreement_scopes') }} as scopes
        on floors.margin_agreement_id = scopes.margin_agreement_id
    left join {{ ref('saccr_rates') }} as rates on agreements.currency = rates.currency
)

select
    periods.*,
    case
        when rules.method <> 'sa_ccr' and periods.is_facing_client then rules.simple_facing_client_factor
        when rules.method <> 'sa_ccr' then rules.simple_margined_factor
        -- Art. 278(2): under a shared agreement each trade keeps its unmargined factor.
        when periods.is_shared then null
        else rules.margined_maturity_scale * sqrt(periods.mpor_days / rules.business_days_per_year)
    end as maturity_factor
from periods
cross join {{ ref('saccr_rules') }} as rules
