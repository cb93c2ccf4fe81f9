{# The positions that net with each other. A group has one liquidation period (Art. 220(2), (5)). #}
{% macro saccr_security_group() -%}
    netting_set_id,
    liquidation_days,
    case
        when collateral_type in ('cash', 'gold') then collateral_type
        else coalesce('security ' || security_id, 'position ' || position_id)
    end
{%- endmacro %}

{# The exposure of each securities financing set (Art. 220, 223). saccr_financing_exposures gives the
   formulas; the returns apply them again without the securities received. #}
{% macro saccr_comprehensive_method(positions) -%}
with securities as (
    select
        netting_set_id,
        sum(net_given) as net_given,
        max(asset_haircut) as haircut
    from {{ positions }}
    where collateral_type <> 'cash'
    group by {{ saccr.saccr_security_group() }}
),

sized as (
    select
        *,
        max(abs(net_given)) over (partition by netting_set_id) as largest
    from securities
),

price_risk as (
    select
        sized.netting_set_id,
        abs(sum(sized.net_given * sized.haircut)) as net_haircut,
        sum(abs(sized.net_given) * sized.haircut) as gross_haircut,
        -- Rounded, so that a group of exactly the share counts whatever the binary fractions make of it.
        count(
            case when coalesce(round(abs(sized.net_given) / nullif(sized.largest, 0), 12), 1) >= rules.sft_small_group_share then 1 end
        ) as group_count
    from sized
    cross join {{ ref('saccr_rules') }} as rules
    group by sized.netting_set_id
),

currencies as (
    select
        netting_set_id,
        abs(sum(net_given)) * max(currency_haircut) as haircut
    from {{ positions }}
    where currency <> settlement_currency
    group by netting_set_id, currency
),

currency_risk as (
    select
        netting_set_id,
        sum(haircut) as haircut
    from currencies
    group by netting_set_id
),

totals as (
    select
        netting_set_id,
        stated_set_key,
        is_netted,
        has_margin_loan,
        is_margined_daily,
        sum(net_given) as net_given,
        sum(
            net_given * case
                when is_given then 1 + asset_haircut
                when differs_from_currency_given then greatest(1 - asset_haircut - currency_haircut, 0)
                else 1 - asset_haircut
            end
        ) as adjusted_net_given
    from {{ positions }}
    group by netting_set_id, stated_set_key, is_netted, has_margin_loan, is_margined_daily
)

select
    totals.*,
    sets.netting_set_id as original_netting_set_id,
    sets.is_agency_cleared,
    price_risk.net_haircut,
    price_risk.gross_haircut,
    price_risk.group_count,
    currency_risk.haircut as currency_haircut,
    case
        when sets.is_agency_cleared then 0
        when not totals.is_netted then greatest(totals.adjusted_net_given, 0)
        else greatest(
            totals.net_given
            + rules.sft_net_weight * coalesce(price_risk.net_haircut, 0)
            + rules.sft_gross_weight * coalesce(price_risk.gross_haircut, 0)
            / case when rules.sft_diversifies = 1 then sqrt(coalesce(price_risk.group_count, 1)) else 1 end
            + coalesce(currency_risk.haircut, 0),
            0
        )
    end as exposure_value
from totals
inner join {{ ref('saccr_stated_sets') }} as sets on totals.stated_set_key = sets.stated_set_key
cross join {{ ref('saccr_rules') }} as rules
left join price_risk on totals.netting_set_id = price_risk.netting_set_id
left join currency_risk on totals.netting_set_id = currency_risk.netting_set_id
{%- endmacro %}
