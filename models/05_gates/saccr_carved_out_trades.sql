-- Trades that either gate takes out of their set, and the id of the set that each becomes.
-- The legal gate comes first, so a trade caught by both gets both endings.

with caught as (
    select
        netting_set_id,
        trade_id,
        true as is_split,
        false as is_wrong_way,
        cast(null as double) as jump_to_default_exposure
    from {{ ref('saccr_legal_gate') }}

    union all

    select
        netting_set_id,
        trade_id,
        false as is_split,
        true as is_wrong_way,
        jump_to_default_exposure
    from {{ ref('saccr_wrong_way_gate') }}
),

per_trade as (
    select
        netting_set_id,
        trade_id,
        bool_or(is_split) as is_split,
        bool_or(is_wrong_way) as is_wrong_way,
        max(jump_to_default_exposure) as jump_to_default_exposure
    from caught
    group by netting_set_id, trade_id
)

select
    -- Negative, to stay clear of the keys of the stated sets.
    -{{ saccr.saccr_row_key() }} as netting_set_key,
    netting_set_id
    || case when is_split then '__split__' || trade_id else '' end
    || case when is_wrong_way then '__wwr__' || trade_id else '' end as carved_set_id,
    *
from per_trade
