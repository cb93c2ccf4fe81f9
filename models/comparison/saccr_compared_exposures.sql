-- Each exposure of either run, with the parts of its EAD and RWA (Art. 273(6), 274(2), 278).

{% for side in ['first', 'second'] %}
select
    '{{ side }}' as side,
    exposures.exposure_reference,
    exposures.source_netting_set_id as netting_set_id,
    exposures.counterparty_reference,
    sets.ead_basis,
    coalesce(sets.ead_basis in ('unmargined', 'margined', 'capped', 'shared_agreement'), false) as follows_formula,
    sets.rc,
    {%- for class in saccr.saccr_asset_classes() %}
    addons.addon_{{ class }},
    {%- endfor %}
    sets.addon_aggregate,
    sets.pfe_multiplier,
    sets.alpha,
    sets.alpha_addon,
    exposures.incurred_cva,
    exposures.drawn_amount,
    exposures.risk_weight * exposures.supporting_factor as weight,
    exposures.rwa
from {{ saccr.saccr_in_run(side, ref('saccr_exposures')) }} as exposures
left join {{ saccr.saccr_in_run(side, ref('saccr_netting_sets')) }} as sets
    on exposures.source_netting_set_id = sets.netting_set_id
left join (
    select
        netting_set_id
        {%- for class in saccr.saccr_asset_classes() %},
        sum(case when asset_class = '{{ class }}' then addon end) as addon_{{ class }}
        {%- endfor %}
    from {{ saccr.saccr_in_run(side, ref('saccr_hedging_sets')) }}
    group by netting_set_id
) as addons on exposures.source_netting_set_id = addons.netting_set_id
{{ 'union all' if not loop.last }}
{% endfor %}
