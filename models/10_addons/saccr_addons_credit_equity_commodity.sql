{{ config(materialized='ephemeral') }}

-- Art. 280c-280e: with X = SF x the net position in one name or commodity, keeping its sign,
--     add-on = coefficient x sqrt((sum of rho X)^2 + sum of (1 - rho^2) X^2).
-- The simplified method takes the sum of |X| for the root (Art. 281(2)).

with net_positions as (
    select
        netting_set_key,
        sub_set,
        risk_factor_key,
        sum(unmargined) as unmargined,
        sum(margined) as margined
    from {{ ref('saccr_risk_positions') }}
    where asset_class in ('credit', 'equity', 'commodity') and method <> 'oem'
    group by netting_set_key, sub_set, risk_factor_key
),

entities as (
    select
        net_positions.netting_set_key,
        net_positions.sub_set,
        drivers.hedging_set_key,
        drivers.correlation as rho,
        drivers.supervisory_factor * net_positions.unmargined as unmargined,
        drivers.supervisory_factor * net_positions.margined as margined
    from net_positions
    inner join {{ ref('saccr_risk_drivers') }} as drivers on net_positions.risk_factor_key = drivers.profile_key
),

{% set runs = ['unmargined', 'margined'] %}

components as (
    select
        netting_set_key,
        sub_set,
        hedging_set_key
        {%- for run in runs %},
        sum(rho * {{ run }}) as {{ run }}_systematic,
        sum((1 - rho * rho) * {{ run }} * {{ run }}) as {{ run }}_idiosyncratic,
        sum(abs({{ run }})) as {{ run }}_gross
        {%- endfor %}
    from entities
    group by netting_set_key, sub_set, hedging_set_key
)

select
    components.netting_set_key,
    components.sub_set,
    components.hedging_set_key
    {%- for run in runs %},
    drivers.coefficient * case
        when rules.method = 'simplified' then components.{{ run }}_gross
        else sqrt(
            components.{{ run }}_systematic * components.{{ run }}_systematic + components.{{ run }}_idiosyncratic
        )
    end as addon_{{ run }}
    {%- endfor %}
from components
inner join {{ ref('saccr_risk_drivers') }} as drivers on components.hedging_set_key = drivers.profile_key
cross join {{ ref('saccr_rules') }} as rules
