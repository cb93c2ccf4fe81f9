{{ config(materialized='view') }}

-- Every trade leg, with its adjusted notional = notional x supervisory duration (Art. 279b).

{{ saccr.saccr_all_trades(
    ref('saccr_plain_trades'), ref('saccr_plain_options'), ref('saccr_special_trades'), ref('saccr_rules')
) }}
