{{ config(materialized='view') }}

-- The bank's netting sets, and one for each trade that is under no netting agreement (Art. 272(4)).

with lone_trades as (
    select
        made_netting_set_id,
        min(counterparty_reference) as made_counterparty_reference,
        true as made_is_legally_enforceable
    from {{ ref('saccr_product_terms') }}
    where is_alone and trade_id is not null
    group by made_netting_set_id, trade_id
)

select {{ saccr.saccr_book_columns('netting_sets') }}
from {{ ref('saccr_book_netting_sets') }}

union all

select
    {{ saccr.saccr_default_columns(
        'netting_sets', made=['netting_set_id', 'counterparty_reference', 'is_legally_enforceable']
    ) }}
from lone_trades
