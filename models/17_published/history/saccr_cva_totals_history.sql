{{ config(enabled=saccr.saccr_wants_history() and saccr.saccr_wants('cva')) }}

{{ saccr.saccr_history_of('saccr_cva_totals') }}
