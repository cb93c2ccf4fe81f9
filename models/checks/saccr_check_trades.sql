-- Each trade row on its own: its size, option and tranche, and which columns go together
-- (Art. 279a-279c).

{% set blank = saccr.saccr_blank %}
{% set is_option = 'not (option_strike is null and option_underlying_price is null'
    ~ ' and option_expiry_date is null and option_expiry_years is null)' %}
{% set has_units = "asset_class in ('equity', 'commodity', 'other')" %}

{{ saccr.saccr_row_findings('trades', ref('saccr_book_trades'), saccr.saccr_declared_checks('trades') + [
    ('CCR119', 'transaction_type', "transaction_type = 'sft'",
        'a derivative; securities financing goes in the table sft_positions'),

    ('CCR110', 'notional',
        blank('notional') ~ ' and (number_of_units is null or market_price is null or not ' ~ has_units ~ ')',
        'a notional, or for equity, commodity and other risks both number_of_units and market_price'),
    ('CCR022', 'number_of_units', 'number_of_units is not null and (market_price is null or not ' ~ has_units ~ ')',
        'units only with a market_price, on equity, commodity or other risks'),

    ('CCR110', 'maturity_date', blank('maturity_date') ~ ' and ' ~ blank('maturity_years'),
        'maturity_date or maturity_years'),
    ('CCR117', 'maturity_date', 'maturity_date is not null and maturity_years is not null',
        'maturity_date or maturity_years, not both'),
    ('CCR117', 'start_date', 'start_date is not null and start_years is not null',
        'start_date or start_years, not both'),
    ('CCR117', 'end_date', 'end_date is not null and end_years is not null',
        'end_date or end_years, not both'),
    ('CCR021', 'maturity_years', 'maturity_years < 0', '0 or more'),

    ('CCR110', 'option_type', 'option_type is null and ' ~ is_option, 'call or put, as other option columns are filled'),
    ('CCR110', 'option_strike', 'option_type is not null and ' ~ blank('option_strike'), 'the strike of the option'),
    ('CCR110', 'option_underlying_price', 'option_type is not null and ' ~ blank('option_underlying_price'),
        'the price of what the option is on'),
    ('CCR110', 'option_expiry_date',
        'option_type is not null and ' ~ blank('option_expiry_date') ~ ' and ' ~ blank('option_expiry_years'),
        'option_expiry_date or option_expiry_years'),
    ('CCR117', 'option_expiry_date', 'option_expiry_date is not null and option_expiry_years is not null',
        'option_expiry_date or option_expiry_years, not both'),
    ('CCR112', 'option_strike', "option_shift > 0 and option_strike <= 0 and asset_class = 'fx'",
        'an exchange rate above 0'),
    ('CCR112', 'option_underlying_price', "option_shift > 0 and option_underlying_price <= 0 and asset_class = 'fx'",
        'an exchange rate above 0'),

    ('CCR110', 'cdo_attachment', 'cdo_detachment is not null and ' ~ blank('cdo_attachment'), 'both points of the tranche'),
    ('CCR110', 'cdo_detachment', 'cdo_attachment is not null and ' ~ blank('cdo_detachment'), 'both points of the tranche'),
    ('CCR117', 'cdo_detachment', 'cdo_detachment <= cdo_attachment', 'a point above cdo_attachment'),
    ('CCR117', 'cdo_attachment', "cdo_attachment is not null and asset_class <> 'credit'",
        'a tranche only on a credit trade'),
    ('CCR119', 'cdo_attachment', 'cdo_attachment is not null and option_type is not null',
        'an option or a tranche; the law gives no delta for both at once'),

    ('CCR022', 'jump_to_default_exposure', 'jump_to_default_exposure is not null and not is_specific_wwr and leg_id is null',
        'an amount only where is_specific_wwr is true'),
    ('CCR022', 'unpaid_premium', "unpaid_premium is not null and (is_long or (option_type is null and asset_class <> 'credit'))",
        'a premium only on a sold option or sold protection'),
], netting_set='netting_set_id') }}
