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
        from {{ saccr.saccr_in_run(side, ref('saccr_kept_financing_positions')) }}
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
    *,
    case when first_netting_set_id is null then 'new' when second_netting_set_id is null then 'gone' else 'moved' end
        as status
from paired
where first_netting_set_id is distinct from second_netting_set_id
