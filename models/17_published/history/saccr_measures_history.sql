{{ config(enabled=saccr.saccr_wants_history() and saccr.saccr_wants()) }}

{{ saccr.saccr_history_of('saccr_measures') }}
