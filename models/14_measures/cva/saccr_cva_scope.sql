{{ config(materialized='ephemeral', enabled=saccr.saccr_wants('cva')) }}

-- Art. 382: whether each netting set is covered, exempt by the bank's claim, or outside the charge.
-- A set is treated whole. bears_cva_capital brings in any set but a cleared one.

with exclusions as (
    select
        exclusions.business,
        exclusions.treatment,
        exclusions.article
    from {{ ref('saccr_cva_exclusions') }} as exclusions
    inner join {{ ref('saccr_rules') }} as rules on exclusions.regime = rules.regime
    cross join {{ ref('saccr_measure_rules') }} as measures
    -- A bank takes one transitional or the other, never both.
    where
        exclusions.transition_ends is null
        or (rules.reporting_date <= exclusions.transition_ends and measures.cva_opening_capital is null)
),

notionals as (
    select netting_set_id, gross_notional as notional, is_exchange_traded
    from {{ ref('saccr_set_totals') }}
    union all
    select netting_set_id, sum(case when is_given then market_value else 0 end), false
    from {{ ref('saccr_financing_positions') }}
    group by netting_set_id
),

judged as (
    select
        sets.netting_set_id,
        stated.netting_set_id as original_netting_set_id,
        sets.counterparty_reference,
        sets.bears_cva_capital,
        given.cva_exemption,
        sets.exposure_value as ead,
        notionals.notional,
        not sets.is_financing and sets.clearing_role = 'bilateral' and not stated.faces_ccp as is_uncleared,
        case
            -- A trade that is carved out from among others has its own life, not the mean stated for them all.
            when not (sets.is_netted or sets.is_financing) and count(*) over (partition by sets.stated_set_key) > 1
                then coalesce(sets.average_maturity, 0)
            else coalesce(given.cva_maturity, sets.average_maturity, 0)
        end as mean_maturity,
        coalesce(
            {{ saccr.saccr_short_floor_days('sets.maturity_floor', 'given.cva_maturity') }} / rules.days_per_year,
            rules.irb_maturity_floor
        ) as least_maturity,
        case
            when cleared.business is not null then cleared.business
            when sets.bears_cva_capital then null
            when sets.is_financing then 'financing'
            else coalesce(listed.business, claimed.business)
        end as exclusion,
        coalesce(cleared.article, listed.article, claimed.article) as article
    from {{ ref('saccr_clearing_weights') }} as sets
    cross join {{ ref('saccr_rules') }} as rules
    inner join {{ ref('saccr_stated_sets') }} as stated on sets.stated_set_key = stated.stated_set_key
    inner join notionals on sets.netting_set_id = notionals.netting_set_id
    left join {{ ref('saccr_book_netting_sets') }} as given on stated.netting_set_id = given.netting_set_id
    left join exclusions as cleared
        on
            sets.clearing_role = cleared.business
            and (sets.clearing_role <> 'facing_client' or {{ saccr.saccr_clears_client_at_qccp('stated') }})
    left join exclusions as listed
        on case when notionals.is_exchange_traded then 'exchange_traded' end = listed.business
    left join exclusions as claimed on given.cva_exemption = claimed.business
)

select
    judged.*,
    case when judged.exclusion is null then 'covered' else coalesce(exclusions.treatment, 'outside') end as treatment
from judged
left join exclusions on judged.exclusion = exclusions.business
