{{ config(materialized='ephemeral') }}

-- Every leg in plain terms, with its periods in years (Art. 279b, 279c): the rows that need no work,
-- and the legs that were made from the rest.

select
    {{ saccr.saccr_book_columns('trades', with_text=false) }},
    {{ saccr.saccr_years('start') }} as leg_start,
    coalesce({{ saccr.saccr_years('end') }}, {{ saccr.saccr_years('maturity') }}) as leg_end,
    {{ saccr.saccr_years('maturity') }} as leg_maturity,
    {{ saccr.saccr_years('option_expiry') }} as leg_expiry,
    trades.end_years is null and (trades.end_date is not null or trades.maturity_years is null) as ends_on_date,
    cast(1 as tinyint) as leg_sign,
    cast(null as double) as reset_years,
    cast(null as double) as capped_payoff,
    cast(null as string) as pair_id,
    false as is_made
from {{ ref('saccr_stated_trades') }} as trades
cross join {{ ref('saccr_rules') }} as rules
where
    not trades.is_remade
    and not exists (
        select 1 from {{ ref('saccr_book_notional_schedules') }} as schedules where schedules.trade_id = trades.trade_id
    )

union all

select
    {{ saccr.saccr_book_columns(
        'trades',
        with_text=false,
        made=[
            'leg_id', 'netting_set_id', 'asset_class', 'is_long', 'is_volatility', 'option_type', 'is_legally_enforceable',
        ],
        taken_from={
            'notional': 'leg_notional', 'notional_leg2': 'leg_notional_leg2', 'number_of_units': 'leg_units',
            'option_strike': 'leg_strike', 'cdo_attachment': 'leg_attachment', 'cdo_detachment': 'leg_detachment',
            'mtm_value': 'case when carries_value then mtm_value else 0 end',
            'unpaid_premium': 'case when carries_value then unpaid_premium else 0 * unpaid_premium end',
            'jump_to_default_exposure': 'case when carries_value then jump_to_default_exposure end',
        }
    ) }},
    legs.leg_start,
    legs.leg_end,
    legs.leg_maturity,
    legs.leg_expiry,
    legs.ends_on_date,
    legs.leg_sign,
    legs.reset_years,
    legs.capped_payoff,
    legs.pair_id,
    true as is_made
from {{ ref('saccr_made_legs') }} as legs
inner join {{ ref('saccr_product_terms') }} as trades on legs.product_key = trades.product_key
