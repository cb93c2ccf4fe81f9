-- Art. 308, 310   at a QCCP   RWA = max(12.5 x K_CCP x DF / (DF_CCP + DF_CM), 2% x DF); unfunded takes 0%
-- Art. 309        elsewhere   RWA = 12.5 x (DF + unfunded)
-- Art. 303(2) caps the whole charge for a QCCP at what it would be if the CCP did not qualify.
-- Trades keep their 2%, so any excess comes off the CCP's funds, pro rata.

with funds as (
    select
        funds.contribution_id,
        funds.ccp_reference,
        ccps.is_qccp,
        ccps.performing_class as exposure_class,
        funds.currency,
        funds.prefunded_amount as stated_prefunded,
        funds.unfunded_amount as stated_unfunded,
        funds.k_ccp,
        funds.df_ccp,
        funds.df_cm,
        funds.prefunded_amount * coalesce(rates.rate, 1) as prefunded_amount,
        funds.unfunded_amount * coalesce(rates.rate, 1) as unfunded_amount,
        greatest(
            coalesce(rules.rwa_per_capital * funds.k_ccp / nullif(funds.df_ccp + funds.df_cm, 0), 0),
            rules.default_fund_floor_weight
        ) as qccp_weight
    from {{ ref('saccr_book_default_fund_contributions') }} as funds
    cross join {{ ref('saccr_rules') }} as rules
    inner join {{ ref('saccr_counterparty_terms') }} as ccps on funds.ccp_reference = ccps.counterparty_reference
    left join {{ ref('saccr_rates') }} as rates on funds.currency = rates.currency
    where {{ saccr.saccr_is_accepted('default_fund_contributions', 'funds.contribution_id') }}
),

-- What the bank's own trades would bear over their 2% if the CCP were weighted as a corporate.
trade_headroom as (
    select
        sets.counterparty_reference as ccp_reference,
        sum(sets.drawn_amount * coalesce(own.risk_weight, by_sovereign.risk_weight) - sets.rwa) as rwa
    from {{ ref('saccr_weighted_sets') }} as sets
    cross join {{ ref('saccr_rules') }} as rules
    inner join {{ ref('saccr_counterparty_terms') }} as ccps
        on sets.counterparty_reference = ccps.counterparty_reference
    left join {{ ref('saccr_risk_weights') }} as own
        on
            rules.regime = own.regime
            and own.ladder = 'corporate'
            and coalesce(cast(ccps.own_step as string), 'unrated') = own.step
    left join {{ ref('saccr_risk_weights') }} as by_sovereign
        on
            rules.regime = by_sovereign.regime
            and by_sovereign.ladder = 'corporate_by_sovereign'
            and coalesce(cast(ccps.sovereign_step as string), 'unrated') = by_sovereign.step
    where sets.clearing_role = 'member'
    group by sets.counterparty_reference
),

summed as (
    select
        funds.*,
        sum(funds.prefunded_amount + funds.unfunded_amount) over by_ccp as committed_amount,
        sum(funds.qccp_weight * funds.prefunded_amount) over by_ccp as uncapped_rwa,
        coalesce(trade_headroom.rwa, 0) as headroom_rwa,
        rules.rwa_per_capital
    from funds
    cross join {{ ref('saccr_rules') }} as rules
    left join trade_headroom on funds.ccp_reference = trade_headroom.ccp_reference
    window by_ccp as (partition by funds.ccp_reference)
),

capped as (
    select
        *,
        (rwa_per_capital * committed_amount + headroom_rwa) / nullif(uncapped_rwa, 0) as cap_share
    from summed
)

select
    *,
    case when is_qccp then prefunded_amount else prefunded_amount + unfunded_amount end as drawn_amount,
    case
        when not is_qccp then rwa_per_capital
        when cap_share < 1 then qccp_weight * cap_share
        else qccp_weight
    end as risk_weight,
    case
        when not is_qccp then 'Art. 309'
        when cap_share < 1 then 'Art. 303(2), 308'
        else 'Art. 308'
    end as regulatory_reference
from capped
