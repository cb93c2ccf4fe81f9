-- The one relation that is published before the input gate, so that a stopped run fills it.

select {{ saccr.saccr_diagnostic_columns() }}
from {{ ref('saccr_input_findings') }} as found
{{ saccr.saccr_diagnostic_joins() }}
where found.severity = 'ERROR'
