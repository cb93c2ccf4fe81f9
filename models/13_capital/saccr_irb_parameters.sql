{{ config(materialized='ephemeral') }}

-- PD, LGD and maturity M of each set that is weighted under IRB (Art. 160-162, 291(5)(c)).
-- Collateral is in the exposure already, so the LGD is the unsecured one.

with claims as (
    select
        *,
        -- A floor below one year has to be claimed. On a collateralised set, the bank's own
        -- maturity claims the daily one.
        case
            when not (is_netted or is_financing) then null
            when maturity_floor is not null then maturity_floor
            when effective_maturity is not null and is_margined then 'daily'
        end as claimed_floor
    from {{ ref('saccr_clearing_weights') }}
),

irb_sets as (
    select
        sets.netting_set_id,
        sets.counterparty_reference,
        sets.effective_maturity,
        sets.average_maturity,
        sets.bears_cva_capital,
        terms.allowed_approach as approach,
        terms.entity_type,
        terms.is_in_default,
        terms.is_large_financial,
        terms.sales,
        terms.elbe,
        terms.floored_pd as pd,
        case
            when sets.is_wrong_way then rules.wrong_way_lgd
            when terms.allowed_approach = 'advanced_irb' then greatest(terms.lgd, terms.own_lgd_floor)
            when sets.is_subordinated then rules.irb_subordinated_lgd
            else terms.senior_lgd
        end as lgd,
        case
            when terms.allowed_approach = 'advanced_irb' or rules.irb_fixes_maturity = 0 then null
            when sets.is_repo then rules.irb_repo_maturity
            when sets.is_financing then rules.irb_margin_loan_maturity
            else rules.irb_fixed_maturity
        end as fixed_maturity,
        sets.maturity_floor,
        sets.claimed_floor,
        sets.is_margined_daily,
        sets.is_secured,
        {{ saccr.saccr_short_floor_days('sets.claimed_floor', 'sets.effective_maturity') }} as floor_days
    from claims as sets
    inner join {{ ref('saccr_counterparty_terms') }} as terms
        on sets.counterparty_reference = terms.counterparty_reference
    cross join {{ ref('saccr_rules') }} as rules
    where terms.allowed_approach <> 'standardised' and sets.qccp_weight is null
)

select
    irb_sets.*,
    -- A fixed maturity has no floor to lose.
    irb_sets.claimed_floor is not null and irb_sets.floor_days is null and not irb_sets.is_margined_daily
    and (irb_sets.effective_maturity is not null or irb_sets.fixed_maturity is null)
    and (irb_sets.maturity_floor is not null or irb_sets.effective_maturity < rules.irb_maturity_floor)
        as is_floor_refused,
    least(
        case
            when irb_sets.effective_maturity is null and irb_sets.fixed_maturity is not null
                then irb_sets.fixed_maturity
            else greatest(
                coalesce(irb_sets.effective_maturity, irb_sets.average_maturity, 0),
                coalesce(irb_sets.floor_days / rules.days_per_year, rules.irb_maturity_floor)
            )
        end,
        case when irb_sets.bears_cva_capital then rules.irb_cva_maturity_cap else rules.irb_maturity_cap end
    ) as maturity
from irb_sets
cross join {{ ref('saccr_rules') }} as rules
