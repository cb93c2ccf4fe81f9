{{ config(enabled=saccr.saccr_wants_history() and saccr.saccr_wants('leverage')) }}

{{ saccr.saccr_history_of('saccr_leverage_exposures') }}
