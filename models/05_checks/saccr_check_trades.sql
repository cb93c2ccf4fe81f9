-- Each trade row on its own: its size, periods, option and tranche (Art. 279a-279c).

{% set blank = saccr.saccr_blank %}
{% set is_option = '(option_strike is not null or option_underlying_price is not null or expiry is not null)' %}
{% set has_units = "asset_class in ('equity', 'commodity', 'other')" %}

with trade_rows as (
    select
        trades.*,
        {{ saccr.saccr_years('maturity') }} as maturity,
        {{ saccr.saccr_years('start') }} as starts,
        {{ saccr.saccr_years('end') }} as ends,
        {{ saccr.saccr_years('option_expiry') }} as expiry,
        {{ saccr.saccr_option_shift() }} as shift
    from {{ ref('saccr_book_trades') }} as trades
    cross join {{ ref('saccr_rules') }} as rules
)

{{ saccr.saccr_row_findings('trades', 'trade_rows', saccr.saccr_declared_checks('trades') + [
    ('CCR119', 'transaction_type', "transaction_type = 'sft'",
        'a derivative; securities financing goes in the table sft_positions'),

    ('CCR110', 'notional',
        blank('notional') ~ ' and (number_of_units is null or market_price is null or not ' ~ has_units ~ ')',
        'a notional, or for equity, commodity and other risks both number_of_units and market_price'),
    ('CCR022', 'number_of_units', '(market_price is null or not ' ~ has_units ~ ')',
        'units only with a market_price, on equity, commodity or other risks'),
    ('CCR023', 'number_of_units', has_units ~ ' and number_of_units * market_price = 0 and notional > 0',
        'units and a price above 0, as they win over the notional'),
    ('CCR117', 'notional_leg2', "asset_class = 'fx' and (notional_leg2 = 0) <> (notional = 0)",
        'two legs above 0, or a blank second notional'),

    ('CCR110', 'maturity_date', blank('maturity_date') ~ ' and ' ~ blank('maturity_years'),
        'maturity_date or maturity_years'),
    ('CCR117', 'maturity_date', 'maturity_years is not null',
        'maturity_date or maturity_years, not both'),
    ('CCR117', 'start_date', 'start_years is not null',
        'start_date or start_years, not both'),
    ('CCR117', 'end_date', 'end_years is not null',
        'end_date or end_years, not both'),
    ('CCR117', 'start_date', 'starts > 0 and starts > coalesce(ends, maturity)',
        'a start no later than the end'),
    ('CCR117', 'start_years', 'start_years > 0 and start_years > coalesce(ends, maturity)',
        'a start no later than the end'),
    ('CCR021', 'maturity_date', 'maturity < 0', 'the reporting date or later'),
    ('CCR021', 'maturity_years', 'maturity_years < 0', '0 or more'),
    ('CCR023', 'end_date', 'ends < 0 and maturity > 0', 'a live trade to end in the future'),
    ('CCR023', 'end_years', 'end_years < 0 and maturity > 0', 'a live trade to end in the future'),

    ('CCR110', 'option_type', 'option_type is null and ' ~ is_option, 'call or put, as other option columns are filled'),
    ('CCR110', 'option_strike', 'option_type is not null and ' ~ blank('option_strike'), 'the strike of the option'),
    ('CCR110', 'option_underlying_price', 'option_type is not null and ' ~ blank('option_underlying_price'),
        'the price of what the option is on'),
    ('CCR110', 'option_expiry_date',
        'option_type is not null and ' ~ blank('option_expiry_date') ~ ' and ' ~ blank('option_expiry_years'),
        'option_expiry_date or option_expiry_years'),
    ('CCR117', 'option_expiry_date', 'option_expiry_years is not null',
        'option_expiry_date or option_expiry_years, not both'),
    ('CCR118', 'option_strike', 'option_strike + shift <= 0', 'above 0 once option_shift is added'),
    ('CCR118', 'option_underlying_price', 'option_underlying_price + shift <= 0',
        'above 0 once option_shift is added'),
    ('CCR112', 'option_strike', "option_shift > 0 and option_strike <= 0 and asset_class = 'fx'",
        'an exchange rate above 0'),
    ('CCR112', 'option_underlying_price', "option_shift > 0 and option_underlying_price <= 0 and asset_class = 'fx'",
        'an exchange rate above 0'),
    ('CCR021', 'option_expiry_date', 'expiry < 0 and maturity >= 0',
        'the reporting date or later'),
    ('CCR021', 'option_expiry_years', 'option_expiry_years < 0 and maturity >= 0', '0 or more'),
    ('CCR023', 'option_expiry_date', 'expiry > maturity',
        'an expiry no later than the maturity'),
    ('CCR023', 'option_expiry_years', 'option_expiry_years > maturity', 'an expiry no later than the maturity'),

    ('CCR110', 'cdo_attachment', 'cdo_detachment is not null and ' ~ blank('cdo_attachment'), 'both points of the tranche'),
    ('CCR110', 'cdo_detachment', 'cdo_attachment is not null and ' ~ blank('cdo_detachment'), 'both points of the tranche'),
    ('CCR117', 'cdo_detachment', 'cdo_detachment <= cdo_attachment', 'a point above cdo_attachment'),
    ('CCR117', 'cdo_attachment', "asset_class <> 'credit'",
        'a tranche only on a credit trade'),
    ('CCR119', 'cdo_attachment', 'option_type is not null',
        'an option or a tranche; the law gives no delta for both at once'),

    ('CCR022', 'jump_to_default_exposure', 'not is_specific_wwr and leg_id is null',
        'an amount only where is_specific_wwr is true'),
    ('CCR022', 'unpaid_premium', "(is_long or (option_type is null and asset_class <> 'credit'))",
        'a premium only on a sold option or sold protection'),
], netting_set='netting_set_id', is_large=true) }}
