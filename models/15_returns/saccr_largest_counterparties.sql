{{ config(enabled=saccr.saccr_wants_reports(), materialized='ephemeral') }}

-- The counterparties of C 34.06, ranked by the exposure value of their netting sets (Art. 273(6), 430),
-- and what each lacks for that return.

with ranked as (
    select
        counterparty_reference,
        row_number() over (order by sum(ead) desc, counterparty_reference asc) as place,
        sum(trade_count) as trade_count,
        sum(notional) as notional,
        sum(greatest(v_net, 0)) as positive_value,
        sum(greatest(-v_net, 0)) as negative_value,
        sum(ead_post_crm) as ead_post_crm,
        sum(ead) as ead,
        sum(rwa) as rwa
    from {{ ref('saccr_return_sets') }}
    where trade_count > 0 or ead_post_crm > 0
    group by counterparty_reference
),

identified as (
    select
        ranked.*,
        layout_rows.member as row_member,
        terms.name,
        coalesce(upper(terms.lei), terms.national_code) as code,
        case when terms.lei is null then 'national' else 'lei' end as code_type,
        case when terms.lei is not null then terms.national_code end as national_code,
        terms.finrep_sector as sector,
        case when terms.is_qccp then 'qccp' when terms.entity_type = 'ccp' then 'other_ccp' else 'no_ccp' end
            as ccp_status,
        upper(terms.country_code) as country
    from ranked
    inner join {{ ref('saccr_return_rows') }} as layout_rows
        on layout_rows.template = 'C 34.06' and ranked.place = layout_rows.row_position
    inner join {{ ref('saccr_counterparty_terms') }} as terms
        on ranked.counterparty_reference = terms.counterparty_reference
)

select
    *,
    nullif(
        concat_ws(
            ', ',
            case
                when code is null then 'lei or national_code'
                when count(*) over (partition by code) > 1 then 'a code of its own'
            end,
            case when sector is null then 'finrep_sector' end,
            case when country is null then 'country_code' end
        ),
        ''
    ) as lacks
from identified
