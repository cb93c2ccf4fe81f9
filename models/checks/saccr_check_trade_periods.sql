-- Each trade against the reporting date and the regime: its periods, and the shifted price and
-- strike of its option (Art. 279a-279c).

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

{{ saccr.saccr_row_findings('trades', 'trade_rows', [
    ('CCR117', 'start_date', 'start_date is not null and starts > 0 and starts > coalesce(ends, maturity)',
        'a start no later than the end'),
    ('CCR117', 'start_years', 'start_years > 0 and start_years > coalesce(ends, maturity)',
        'a start no later than the end'),
    ('CCR021', 'maturity_date', 'maturity_date is not null and maturity < 0', 'the reporting date or later'),
    ('CCR023', 'end_date', 'end_date is not null and ends < 0 and maturity > 0', 'a live trade to end in the future'),
    ('CCR023', 'end_years', 'end_years < 0 and maturity > 0', 'a live trade to end in the future'),
    ('CCR118', 'option_strike', 'option_strike + shift <= 0', 'above 0 once option_shift is added'),
    ('CCR118', 'option_underlying_price', 'option_underlying_price + shift <= 0',
        'above 0 once option_shift is added'),
    ('CCR021', 'option_expiry_date', 'option_expiry_date is not null and expiry < 0 and maturity >= 0',
        'the reporting date or later'),
    ('CCR021', 'option_expiry_years', 'option_expiry_years < 0 and maturity >= 0', '0 or more'),
    ('CCR023', 'option_expiry_date', 'option_expiry_date is not null and expiry > maturity',
        'an expiry no later than the maturity'),
    ('CCR023', 'option_expiry_years', 'option_expiry_years > maturity', 'an expiry no later than the maturity'),
], netting_set='netting_set_id') }}
