-- The change in each exposure, by cause. In
--     EAD = alpha x (RC + multiplier x add-ons) + alpha add-on - incurred CVA     (Art. 273(6), 274(2), 278)
--     RWA = EAD x weight                                                          (Art. 113, 151)
-- one term at a time moves from the first run to the second: RC, add-ons, multiplier, alpha, weight.
-- An exposure of one run alone has amounts of 0 in the other, and the same factors.

{% set amounts = ['rc', 'addon_aggregate', 'alpha_addon', 'incurred_cva', 'drawn_amount', 'rwa'] %}
{% set classes = saccr.saccr_asset_classes() + ['unsplit'] %}
{% set causes_outside_formula = {
    'override': 'CCR_DERIVATIVE',
    'securities_financing': 'CCR_SFT',
    'default_fund': 'CCR_DEFAULT_FUND',
    'failed_trade': 'SETTLEMENT',
    'quarantine': 'quarantined',
} %}

with exposures as (
    select
        compared.*,
        held.exposure_reference is not null as is_held_back
    from {{ ref('saccr_compared_exposures') }} as compared
    left join {{ ref('saccr_held_back_exposures') }} as held on compared.exposure_reference = held.exposure_reference
),

paired as (
    select
        exposure_reference,
        max(netting_set_id) as netting_set_id,
        max(case when is_held_back then 'quarantined' else risk_type end) as kind,
        max_by(counterparty_reference, side) as counterparty_reference,
        case
            when count(*) > 1 then 'both'
            when bool_or(is_held_back) then 'quarantined'
            when max(side) = 'first' then 'gone'
            else 'new'
        end as presence,
        {% for side, pick in [('first', 'min_by'), ('second', 'max_by')] %}
            max(case when side = '{{ side }}' then ead_basis end) as {{ side }}_basis,
            {% for factor in ['pfe_multiplier', 'alpha', 'weight'] %}
                {{ pick }}({{ factor }}, side) as {{ side }}_{{ factor }},
            {% endfor %}
            {% for amount in amounts %}
                coalesce(max(case when side = '{{ side }}' then {{ amount }} end), 0) as {{ side }}_{{ amount }},
            {% endfor %}
            {% for class in classes %}
                coalesce(max(case when side = '{{ side }}' then addon_{{ class }} end), 0)
                    as {{ side }}_addon_{{ class }},
            {% endfor %}
        {% endfor %}
        bool_and(follows_formula and not is_held_back) as follows_formula
    from exposures
    group by exposure_reference
),

effects as (
    select
        *,
        case when follows_formula then first_alpha * (second_rc - first_rc) else 0 end as replacement_cost,
        {% for class in classes %}
            case
                when follows_formula
                    then first_alpha * first_pfe_multiplier * (second_addon_{{ class }} - first_addon_{{ class }})
                else 0
            end as addon_{{ class }},
        {% endfor %}
        case
            when follows_formula
                then first_alpha * (second_pfe_multiplier - first_pfe_multiplier) * second_addon_aggregate
            else 0
        end as multiplier,
        case
            when follows_formula
                then
                    (second_alpha - first_alpha) * (second_rc + second_pfe_multiplier * second_addon_aggregate)
                    + (second_alpha_addon - first_alpha_addon)
            else 0
        end as alpha,
        case
            when follows_formula then 0
            else (second_drawn_amount + second_incurred_cva) - (first_drawn_amount + first_incurred_cva)
        end as outside_formula,
        first_incurred_cva - second_incurred_cva as incurred_cva
    from paired
)

select
    exposure_reference,
    netting_set_id,
    counterparty_reference,
    presence,
    first_basis,
    second_basis,
    first_drawn_amount as first_ead,
    second_drawn_amount as second_ead,
    second_drawn_amount - first_drawn_amount as ead_change,
    first_rwa,
    second_rwa,
    second_rwa - first_rwa as rwa_change,
    replacement_cost as ead_from_replacement_cost,
    first_weight * replacement_cost as rwa_from_replacement_cost,
    {% for class in classes %}
        addon_{{ class }} as ead_from_addon_{{ class }},
        first_weight * addon_{{ class }} as rwa_from_addon_{{ class }},
    {% endfor %}
    {% for cause, kind in causes_outside_formula.items() %}
        case when kind = '{{ kind }}' then outside_formula else 0 end as ead_from_{{ cause }},
        case when kind = '{{ kind }}' then first_weight * outside_formula else 0 end as rwa_from_{{ cause }},
    {% endfor %}
    {% for cause in ['multiplier', 'alpha', 'incurred_cva'] %}
        {{ cause }} as ead_from_{{ cause }},
        first_weight * {{ cause }} as rwa_from_{{ cause }},
    {% endfor %}
    (second_weight - first_weight) * second_drawn_amount as rwa_from_risk_weight
from effects
