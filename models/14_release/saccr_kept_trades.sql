{{ config(materialized='view') }}

{{ saccr.saccr_all_trades(
    saccr.saccr_in_this_file(ref('saccr_kept_plain_trades')),
    saccr.saccr_in_this_file(ref('saccr_kept_special_trades'))
) }}
