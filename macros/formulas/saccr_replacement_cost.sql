{# Art. 275, for capital and again for leverage, which counts less collateral. saccr_replacement_costs
   gives the formulas. They need `rules` in scope, `sets` with its collateral, and `shared`. #}

{% macro saccr_unmargined_rc() -%}
    case
        when rules.method = 'sa_ccr' then greatest(sets.v_net - sets.c_unmargined, 0)
        else greatest(sets.v_net, 0)
    end
{%- endmacro %}

{% macro saccr_margined_rc() -%}
    case
        when not sets.has_margined_run then null
        when sets.is_shared and rules.method = 'simplified' then greatest(sets.v_net, 0)
        when sets.is_shared and shared.positive_value > 0
            then shared.rc * greatest(sets.v_net, 0) / shared.positive_value
        when sets.is_shared then shared.rc / shared.set_count
        when sets.is_qualifying and rules.method <> 'sa_ccr' then sets.uncalled_amount
        else greatest(sets.v_net - sets.c_margined, sets.uncalled_amount - sets.nica_margined, 0)
    end
{%- endmacro %}

{# Art. 278(3). The simpler methods have no multiplier (Art. 281(2), 282(4)). #}
{% macro saccr_run_multiplier(run) -%}
    case
        when sets.addon_{{ run }} is null then null
        when rules.method <> 'sa_ccr' then 1
        else {{ saccr.saccr_pfe_multiplier('sets.v_net - sets.c_' ~ run, 'sets.addon_' ~ run, 'rules.multiplier_floor') }}
    end
{%- endmacro %}

{# Net collateral C and its independent part NICA of each set, from items shaped as saccr_collateral_values. #}
{% macro saccr_net_collateral(items) -%}
select
    stated_set_key as netting_set_key,
    sum(case when not is_shared or (margin_type = 'independent' and not is_pooled) then margined_value else 0 end)
        as c_margined,
    sum(case when margin_type = 'independent' and not is_pooled then margined_value else 0 end) as nica_margined,
    sum(unmargined_value) as c_unmargined,
    sum(case when margin_type = 'independent' then unmargined_value else 0 end) as nica_unmargined
from {{ items }}
group by stated_set_key
{%- endmacro %}

{# Art. 275(3): the replacement cost of each agreement that covers several sets, from the same items. #}
{% macro saccr_shared_rc(items) -%}
select
    set_values.*,
    coalesce(collateral.c_net, 0) as c_net,
    greatest(set_values.positive_value - greatest(coalesce(collateral.c_net, 0), 0), 0)
    + greatest(set_values.negative_value - least(coalesce(collateral.c_net, 0), 0), 0) as rc
from (
    select
        margin_agreement_id,
        count(*) as set_count,
        sum(greatest(v_net, 0)) as positive_value,
        sum(least(v_net, 0)) as negative_value
    from {{ ref('saccr_set_margining') }}
    where is_shared
    group by margin_agreement_id
) as set_values
left join (
    select
        margin_agreement_id,
        sum(margined_value) as c_net
    from {{ items }}
    where is_shared
    group by margin_agreement_id
) as collateral on set_values.margin_agreement_id = collateral.margin_agreement_id
{%- endmacro %}
