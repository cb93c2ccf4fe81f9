-- Each exposure of either run, with the parts of its EAD and RWA (Art. 273(6), 274(2), 278).
-- The history has no hedging sets, so the add-on of a past run comes whole, as the class `unsplit`.

with hedging_sets as (
    select 'first' as side, netting_set_id, asset_class, addon
    from {{ saccr.saccr_in_run('first', ref('saccr_hedging_sets')) }}
    union all
    select 'second' as side, netting_set_id, asset_class, addon
    from {{ saccr.saccr_in_run('second', ref('saccr_hedging_sets')) }}
),

addons as (
    select
        {% for class in saccr.saccr_asset_classes() + ['unsplit'] %}
            sum(case when asset_class = '{{ class }}' then addon end) as addon_{{ class }},
        {% endfor %}
        side,
        netting_set_id
    from hedging_sets
    group by side, netting_set_id
)

{% for side in ['first', 'second'] %}
    select
        '{{ side }}' as side,
        exposures.exposure_reference,
        exposures.source_netting_set_id as netting_set_id,
        exposures.counterparty_reference,
        exposures.risk_type,
        sets.ead_basis,
        coalesce(sets.ead_basis in ('unmargined', 'margined', 'capped', 'shared_agreement'), false) as follows_formula,
        sets.rc,
        {% for class in saccr.saccr_asset_classes() + ['unsplit'] %}
            addons.addon_{{ class }},
        {% endfor %}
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
    left join addons on exposures.source_netting_set_id = addons.netting_set_id and addons.side = '{{ side }}'
    {{ 'union all' if not loop.last }}
{% endfor %}
