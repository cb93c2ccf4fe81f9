{{ config(enabled=saccr.saccr_wants_reports()) }}

{{ saccr.saccr_one_return('C 34.02') }}
