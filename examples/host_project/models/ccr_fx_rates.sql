select
    ccy as currency_from,
    'USD' as currency_to,
    usd_per_unit as rate
from {{ ref('treasury_rates') }}
