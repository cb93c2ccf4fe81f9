{{ config(materialized='ephemeral') }}

-- Art. 280a: with D1, D2 and D3 the net positions in the three maturity buckets,
--     add-on = coefficient x SF x sqrt(D1^2 + D2^2 + D3^2 + 1.4 D1 D2 + 1.4 D2 D3 + 0.6 D1 D3).
-- The simplified method takes |D1| + |D2| + |D3| for the root (Art. 281(2)).

{% set runs = ['unmargined', 'margined'] %}

with buckets as (
    select
        netting_set_key,
        sub_set,
        hedging_set_key
        {%- for run in runs %},
        sum(case when maturity_bucket = 1 then {{ run }} else 0 end) as {{ run }}_1,
        sum(case when maturity_bucket = 2 then {{ run }} else 0 end) as {{ run }}_2,
        sum(case when maturity_bucket = 3 then {{ run }} else 0 end) as {{ run }}_3
        {%- endfor %}
    from {{ ref('saccr_risk_positions') }}
    where asset_class = 'interest_rate' and method <> 'oem'
    group by netting_set_key, sub_set, hedging_set_key
)

select
    buckets.netting_set_key,
    buckets.sub_set,
    buckets.hedging_set_key
    {%- for run in runs %},
    {%- set d1, d2, d3 = 'buckets.' ~ run ~ '_1', 'buckets.' ~ run ~ '_2', 'buckets.' ~ run ~ '_3' %}
    drivers.coefficient * drivers.supervisory_factor * case
        when rules.method = 'simplified' then abs({{ d1 }}) + abs({{ d2 }}) + abs({{ d3 }})
        else sqrt(
            {{ d1 }} * {{ d1 }} + {{ d2 }} * {{ d2 }} + {{ d3 }} * {{ d3 }}
            + rules.adjacent_bucket_weight * ({{ d1 }} * {{ d2 }} + {{ d2 }} * {{ d3 }})
            + rules.distant_bucket_weight * {{ d1 }} * {{ d3 }}
        )
    end as addon_{{ run }}
    {%- endfor %}
from buckets
inner join {{ ref('saccr_risk_drivers') }} as drivers on buckets.hedging_set_key = drivers.profile_key
cross join {{ ref('saccr_rules') }} as rules
