-- How each netting set is margined (Art. 274(4), 275), and the horizons of its haircuts
-- (Art. 276(3)). A set is divided where its trades do not all have one margin period.

with agreements as (
    select
        netting_set_key,
        sum(margin_threshold) as margin_threshold,
        sum(minimum_transfer_amount) as minimum_transfer_amount,
        max(mpor_days) as mpor_days,
        min(mpor_days) < max(mpor_days) as has_several_periods,
        max(maturity_factor) as maturity_factor,
        max(remargining_frequency_days) = 1 as is_daily,
        bool_and(is_emir_margined) as is_emir_margined,
        bool_or(is_shared) as is_shared
    from {{ ref('saccr_margin_periods') }}
    group by netting_set_key
),

shared_periods as (
    select
        margin_agreement_id,
        max(mpor_days) as mpor_days
    from {{ ref('saccr_margin_periods') }}
    where is_shared
    group by margin_agreement_id
),

described as (
    select
        totals.*,
        sets.is_facing_client,
        agreements.netting_set_key is not null as is_margined,
        coalesce(agreements.is_daily and not totals.has_unmargined_trades, false) as is_margined_daily,
        coalesce(agreements.is_shared, false) as is_shared,
        agreements.margin_threshold,
        agreements.minimum_transfer_amount,
        agreements.maturity_factor,
        coalesce(shared_periods.mpor_days, agreements.mpor_days) as mpor_days,
        agreements.netting_set_key is not null and (agreements.has_several_periods or totals.has_unmargined_trades)
            as has_sub_sets,
        -- Art. 281(2), 282(3): exchange-traded, cleared, or margined under EMIR; but not where the
        -- book shows that no margin comes in.
        case
            when not sets.has_derivatives then false
            when agreements.netting_set_key is not null
                then
                    totals.is_exchange_traded or sets.clears_at_qccp or sets.is_facing_client
                    or (agreements.is_emir_margined and not totals.has_unmargined_trades)
            when totals.is_carved_out or sets.named_agreement_id is not null or sets.is_facing_client then false
            else totals.is_exchange_traded or sets.clears_at_qccp
        end as is_qualifying
    from {{ ref('saccr_set_totals') }} as totals
    inner join {{ ref('saccr_stated_sets') }} as sets on totals.stated_set_key = sets.stated_set_key
    left join agreements on totals.netting_set_key = agreements.netting_set_key
    left join shared_periods
        on case when agreements.is_shared then totals.margin_agreement_id end = shared_periods.margin_agreement_id
)

select
    described.netting_set_key,
    described.netting_set_id,
    described.stated_set_key,
    described.is_carved_out,
    described.is_wrong_way,
    described.jump_to_default_exposure,
    described.alpha_addon_base,
    described.margin_agreement_id,
    described.leg_count,
    described.trade_count,
    described.v_net,
    described.gross_notional,
    described.average_maturity,
    described.longest_maturity,
    described.longest_original_maturity,
    described.is_margined,
    described.is_margined_daily,
    described.is_qualifying,
    described.margin_threshold,
    described.minimum_transfer_amount,
    described.mpor_days,
    -- The original exposure method looks at whether a set qualifies, and at nothing else.
    case when rules.method = 'oem' then described.is_qualifying else described.is_margined end
        as has_margined_run,
    described.is_shared and rules.method <> 'oem' as is_shared,
    described.has_sub_sets and rules.method <> 'oem' as is_divided,
    case
        when rules.method <> 'oem' then case when not described.has_sub_sets then described.maturity_factor end
        when not described.is_qualifying then null
        when described.is_facing_client then rules.simple_facing_client_factor
        else rules.simple_margined_factor
    end as margined_maturity_factor,
    greatest(
        least(
            coalesce(described.longest_maturity * rules.business_days_per_year, rules.unmargined_horizon_cap_days),
            rules.unmargined_horizon_cap_days
        ) + rules.unmargined_horizon_added_days,
        rules.unmargined_horizon_floor_days
    ) as unmargined_horizon_days
from described
cross join {{ ref('saccr_rules') }} as rules
