{{ config(materialized='view') }}

-- Each row of trades once, with the set, risk category and direction that its product implies
-- (Art. 277, 279a(2)). The checks and the gates read this, so a trade is judged before it is split.

select
    {{ saccr.saccr_book_columns('trades') }},
    false as has_product,
    false as has_periods,
    false as is_start_made,
    false as is_remade
from {{ ref('saccr_book_trades') }}
where not {{ saccr.saccr_is_in_bank_terms() }}

union all

select
    {{ saccr.saccr_book_columns('trades', made=[
        'netting_set_id', 'asset_class', 'is_long', 'is_volatility', 'option_type', 'notional_leg2',
        'is_legally_enforceable',
    ]) }},
    known_product is not null as has_product,
    has_periods,
    start_term not in ('start', 'today') as is_start_made,
    is_remade
from {{ ref('saccr_product_terms') }}
where {{ saccr.saccr_is_in_bank_terms() }}
