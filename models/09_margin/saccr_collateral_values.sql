-- Art. 276: each item after haircuts, at the margined and at the unmargined horizon T.
--     H = (Hc + Hfx) x sqrt(T / 10), or the bank's own if higher
--     held: C x max(1 - H, 0)      posted: -C x (1 + H)

with haircuts as (
    select
        items.*,
        sets.margin_agreement_id,
        sets.is_margined,
        sets.is_shared,
        sets.mpor_days as margined_horizon_days,
        sets.unmargined_horizon_days,
        case
            when items.treatment = 'counted' and sets.is_margined
                then greatest(
                    {{ saccr.saccr_scaled_haircut(
                        'items.asset_haircut + items.currency_haircut', 'sets.mpor_days', 'items.is_posted'
                    ) }},
                    coalesce(items.own_haircut, 0)
                )
        end as margined_haircut,
        case
            when items.treatment = 'counted'
                then greatest(
                    {{ saccr.saccr_scaled_haircut(
                        'items.asset_haircut + items.currency_haircut', 'sets.unmargined_horizon_days',
                        'items.is_posted'
                    ) }},
                    coalesce(items.own_haircut, 0)
                )
        end as unmargined_haircut
    from {{ ref('saccr_collateral_items') }} as items
    cross join {{ ref('saccr_rules') }} as rules
    -- Collateral stays with the stated set, which may be gone if none of its collateral counts.
    left join {{ ref('saccr_set_margining') }} as sets on items.stated_set_key = sets.netting_set_key
)

select
    haircuts.*,
    case
        when haircuts.margined_haircut is null then 0
        when haircuts.is_posted then -haircuts.market_value * (1 + haircuts.margined_haircut)
        else haircuts.market_value * (1 - haircuts.margined_haircut)
    end as margined_value,
    case
        when haircuts.unmargined_haircut is null then 0
        -- Art. 274(3): the cap imagines no margin agreement, and so no variation margin.
        when haircuts.is_margined and haircuts.margin_type = 'variation' and not rules.is_variation_margin_in_cap then 0
        when haircuts.is_posted then -haircuts.market_value * (1 + haircuts.unmargined_haircut)
        else haircuts.market_value * (1 - haircuts.unmargined_haircut)
    end as unmargined_value
from haircuts
cross join {{ ref('saccr_rules') }} as rules
