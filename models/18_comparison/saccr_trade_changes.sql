-- Trades that are in one run alone, or in another netting set (Art. 272(4)) in the second.

with placed as (
    {% for side in ['first', 'second'] %}
        select
            '{{ side }}' as side,
            'derivative' as kind,
            trade_id,
            netting_set_id
        from {{ saccr.saccr_in_run(side, ref('saccr_trades')) }}
        union all
        select
            '{{ side }}' as side,
            'sft' as kind,
            trade_id,
            netting_set_id
        from {{ saccr.saccr_in_run(side, ref('saccr_financing_positions')) }}
        {% if not loop.last %}
            union all
        {% endif %}
    {% endfor %}
),

paired as (
    select
        trade_id,
        kind,
        max(case when side = 'first' then netting_set_id end) as first_netting_set_id,
        max(case when side = 'second' then netting_set_id end) as second_netting_set_id
    from placed
    group by trade_id, kind
)

select
    paired.*,
    case
        when paired.first_netting_set_id <> paired.second_netting_set_id then 'moved'
        when held.exposure_reference is not null then 'quarantined'
        when paired.first_netting_set_id is null then 'new'
        else 'gone'
    end as status
from paired
left join {{ ref('saccr_held_back_exposures') }} as held
    on
        case when paired.kind = 'sft' then 'sft__' else 'ccr__' end
        || coalesce(paired.first_netting_set_id, paired.second_netting_set_id) = held.exposure_reference
where paired.first_netting_set_id is distinct from paired.second_netting_set_id
