select
    rules.reporting_date,
    rules.regime,
    rules.reporting_currency,
    rules.method,
    rules.on_error,
    rules.is_strict,
    rules.is_variation_margin_in_cap as cap_keeps_variation_margin,
    coalesce(try_cast(settings.reports as boolean), false) as has_reports,
    settings.book,
    settings.date_order,
    settings.decimal_mark,
    settings.encoding,
    settings.version,
    1 as format_version,
    gate.is_complete
from {{ ref('saccr_rules') }} as rules
cross join {{ ref('saccr_settings') }} as settings
cross join {{ ref('saccr_guard_gate') }} as gate
