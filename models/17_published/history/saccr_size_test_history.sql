{{ config(enabled=saccr.saccr_wants_history() and saccr.saccr_wants('size_test')) }}

{{ saccr.saccr_history_of('saccr_size_test') }}
