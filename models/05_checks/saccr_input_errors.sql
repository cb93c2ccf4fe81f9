-- The one relation that is published before the input gate, so that a stopped run fills it.

select {{ saccr.saccr_diagnostic_columns() }}
from {{ ref('saccr_input_findings') }} as found
left join {{ ref('saccr_findings') }} as codes on found.code = codes.code
where found.severity = 'ERROR'
