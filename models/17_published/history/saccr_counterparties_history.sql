{{ config(enabled=saccr.saccr_wants_history()) }}

{{ saccr.saccr_history_of('saccr_counterparties') }}
