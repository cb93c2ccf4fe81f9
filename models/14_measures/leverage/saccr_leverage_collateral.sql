{{ config(enabled=saccr.saccr_wants('leverage')) }}

-- Art. 429c(3)-(4a), (6): what each item of collateral is worth for leverage.
--     client_margin   from or to a client cleared at a QCCP: as for capital. Initial margin held must be segregated
--     cash_margin     cash variation margin that meets the five conditions: its amount, with no haircut
--     posted          independent collateral that is posted and at risk: as for capital, where RC has a NICA
--     ignored         all else, and under the simpler methods all that is held

with judged as (
    select
        items.*,
        given.is_leverage_eligible,
        case
            when items.treatment <> 'counted' or (rules.method <> 'sa_ccr' and not items.is_posted) then 'ignored'
            when
                {{ saccr.saccr_clears_client_at_qccp('stated') }}
                and (items.is_posted or items.margin_type = 'variation' or items.is_segregated) then 'client_margin'
            when items.margin_type = 'independent' and items.is_posted and measures.leverage_keeps_margin_terms = 1
                then 'posted'
            when items.margin_type = 'independent' or items.collateral_type <> 'cash' then 'ignored'
            when not coalesce(given.is_leverage_eligible, items.is_posted) then 'ignored'
            when items.is_posted then 'cash_margin'
            -- The bank vouches for the conditions, but the book must not contradict them.
            when sets.is_margined_daily and (stated.clears_at_qccp or not items.is_segregated) then 'cash_margin'
            else 'ignored'
        end as leverage_treatment
    from {{ ref('saccr_collateral_values') }} as items
    cross join {{ ref('saccr_rules') }} as rules
    cross join {{ ref('saccr_measure_rules') }} as measures
    inner join {{ ref('saccr_stated_sets') }} as stated on items.stated_set_key = stated.stated_set_key
    left join {{ ref('saccr_set_margining') }} as sets on items.stated_set_key = sets.netting_set_key
    left join {{ ref('saccr_book_collateral') }} as given on items.collateral_id = given.collateral_id
)

select
    collateral_id,
    stated_set_key,
    netting_set_id,
    counterparty_reference,
    margin_agreement_id,
    margin_type,
    is_posted,
    is_shared,
    is_pooled,
    is_leverage_eligible,
    market_value,
    leverage_treatment as treatment
    {%- for run in ['margined', 'unmargined'] %},
    case
        when leverage_treatment = 'ignored' then 0
        -- Capital gives cash a haircut for its currency, and no value in a run that leaves it out.
        when leverage_treatment = 'cash_margin' then sign({{ run }}_value) * market_value
        else {{ run }}_value
    end as {{ run }}_value
    {%- endfor %}
from judged
