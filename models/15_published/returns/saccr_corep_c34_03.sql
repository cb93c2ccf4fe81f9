{{ config(enabled=saccr.saccr_wants_reports(), materialized='view') }}

{{ saccr.saccr_one_return('C 34.03') }}
