select
    deal_no as trade_id,
    agreement_no as netting_set_id,
    'interest_rate' as asset_class,
    product = 'bought_swaption' or direction = 'pay' as is_long,
    pv_thousands * 1000.0 as mtm_value,
    'USD' as mtm_currency,
    ccy as currency,
    nominal_thousands * 1000.0 as notional,
    years_to_start as start_years,
    years_to_end as maturity_years,
    case
        when product = 'bought_swaption' and direction = 'pay' then 'call'
        when product = 'bought_swaption' then 'put'
    end as option_type,
    strike as option_strike,
    forward_rate as option_underlying_price,
    case when product = 'bought_swaption' then years_to_start end as option_expiry_years
from {{ ref('swap_desk_deals') }}
