-- The sets that claim a relief through unpaid_premium, and the most that their exposure may be.
-- Neither relief is open to a set under a margin agreement, or with posted collateral at risk.
-- Protection may be treated as a set of its own, but an option stays under its agreement when a gate
-- takes it out.
--     Art. 274(5)   only sold options, all paid for, with a value below zero: 0
--     Art. 274(7)   one sale of credit protection: the unpaid premium

with claims as (
    select
        netting_set_key,
        count(*) as leg_count,
        count(call_put) as option_count,
        bool_or(names_agreement) as names_agreement,
        sum(unpaid_premium) as unpaid_premium
    from {{ ref('saccr_special_trades') }}
    where unpaid_premium is not null
    group by netting_set_key
),

posted as (
    select distinct stated_set_key
    from {{ ref('saccr_collateral_items') }}
    where is_posted and treatment = 'counted' and market_value > 0
)

select
    sets.netting_set_key,
    claims.unpaid_premium,
    case
        when rules.method = 'oem' or claims.leg_count < sets.leg_count then null
        when
            (stated.named_agreement_id is not null or claims.names_agreement)
            and (claims.option_count > 0 or not sets.is_carved_out)
            then null
        when posted.stated_set_key is not null then null
        when claims.option_count = 0 and sets.trade_count = 1 then 'unpaid_premium'
        when
            claims.option_count = sets.leg_count
            and claims.unpaid_premium = 0
            and sets.v_net < 0
            and (sets.trade_count = 1 or rules.sold_options_may_net = 1)
            then 'sold_options'
    end as relief
from claims
inner join {{ ref('saccr_set_margining') }} as sets on claims.netting_set_key = sets.netting_set_key
inner join {{ ref('saccr_stated_sets') }} as stated on sets.stated_set_key = stated.stated_set_key
left join posted on sets.netting_set_key = posted.stated_set_key
cross join {{ ref('saccr_rules') }} as rules
