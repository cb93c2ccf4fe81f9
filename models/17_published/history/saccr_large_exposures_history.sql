{{ config(enabled=saccr.saccr_wants_history() and saccr.saccr_wants('large_exposures')) }}

{{ saccr.saccr_history_of('saccr_large_exposures') }}
