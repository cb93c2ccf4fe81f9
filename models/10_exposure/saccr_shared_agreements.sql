{{ config(materialized='ephemeral') }}

-- Art. 275(3): one replacement cost for an agreement that covers several sets,
--     max(sum of positive values - max(C, 0), 0) + max(sum of negative values - min(C, 0), 0).

with set_values as (
    select
        margin_agreement_id,
        count(*) as set_count,
        sum(greatest(v_net, 0)) as positive_value,
        sum(least(v_net, 0)) as negative_value
    from {{ ref('saccr_set_margining') }}
    where is_shared
    group by margin_agreement_id
),

collateral as (
    select
        margin_agreement_id,
        sum(margined_value) as c_net
    from {{ ref('saccr_collateral_values') }}
    where is_shared
    group by margin_agreement_id
)

select
    set_values.*,
    coalesce(collateral.c_net, 0) as c_net,
    greatest(set_values.positive_value - greatest(coalesce(collateral.c_net, 0), 0), 0)
    + greatest(set_values.negative_value - least(coalesce(collateral.c_net, 0), 0), 0) as rc
from set_values
left join collateral on set_values.margin_agreement_id = collateral.margin_agreement_id
