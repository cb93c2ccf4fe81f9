-- Each trade row on its own: its size, periods, option and tranche (Art. 279a-279c). What depends on
-- its product is in saccr_check_products.
-- A check that opens with "x is not null" is tried only on the rows that have x.

{% set blank = saccr.saccr_blank %}
{% set doubt = saccr.saccr_doubts() %}

with spot_rates as (
    select
        leg1.currency,
        leg2.currency as currency_leg2,
        leg1.rate / leg2.rate as spot
    from {{ ref('saccr_rates') }} as leg1
    cross join {{ ref('saccr_rates') }} as leg2
),

trade_rows as (
    select {{ saccr.saccr_small_side('spot_rates') }}
        trades.*,
        {{ saccr.saccr_years('maturity') }} as maturity,
        {{ saccr.saccr_years('start') }} as starts,
        {{ saccr.saccr_years('end') }} as ends,
        {{ saccr.saccr_years('option_expiry') }} as expiry,
        {{ saccr.saccr_option_shift() }} as shift,
        trades.option_underlying_price as price,
        spot_rates.spot
    from {{ ref('saccr_stated_trades') }} as trades
    cross join {{ ref('saccr_rules') }} as rules
    left join spot_rates
        on
            case when trades.option_underlying_price > 0 then trades.currency_leg2 end = spot_rates.currency_leg2
            and trades.currency = spot_rates.currency
)

{% call saccr.saccr_row_findings('trades', 'trade_rows', netting_set='netting_set_id', is_large=true) %}
    {{ saccr.saccr_declared_checks('trades') }}
    case when transaction_type = 'sft'
        then 'CCR119 transaction_type: Securities financing goes in the table sft_positions. '
        || 'Expected a derivative.' end,

    -- Size.
    case when {{ blank('notional') }} and {{ blank('digital_payoff') }}
        and ({{ blank('number_of_units') }} or {{ blank('market_price') }}
            or asset_class in ('interest_rate', 'fx', 'credit'))
        then 'CCR110 notional: '
        || 'Expected a notional, or for equity, commodity and other risks both number_of_units and market_price.' end,
    case when number_of_units is not null and (market_price is null or asset_class in ('interest_rate', 'fx', 'credit'))
        then 'CCR022 number_of_units: '
        || 'Expected units only with a market_price, on equity, commodity or other risks.' end,
    case when number_of_units is not null and number_of_units * market_price = 0 and notional > 0
        and asset_class in ('equity', 'commodity', 'other')
        then 'CCR023 number_of_units: Units times price is 0, and wins over the notional, so the trade has no size. '
        || 'Expected units and a price above 0, or neither.' end,
    case when notional_leg2 is not null and (notional_leg2 = 0) <> (notional = 0)
        and (asset_class = 'fx'
            or (asset_class = 'interest_rate' and basis_pair is not null and currency_leg2 <> currency))
        then 'CCR117 notional_leg2: One leg is 0 and the other is not. '
        || 'Expected two legs above 0, or a blank second notional.' end,

    -- Periods, each given as a date or in years.
    case when {{ blank('maturity_date') }} and {{ blank('maturity_years') }}
        and (product is null or (not has_product and is_long is not null))
        then 'CCR110 maturity_date: Expected maturity_date or maturity_years.' end,
    {%- for period in ['maturity', 'start', 'end', 'option_expiry'] %}
    case when {{ period }}_date is not null and {{ period }}_years is not null
        then 'CCR117 {{ period }}_date: This period is given twice. '
        || 'Expected {{ period }}_date or {{ period }}_years, not both.' end,
    {%- endfor %}
    {%- for form in ['date', 'years'] %}
    case when start_{{ form }} is not null and starts > 0 and starts > coalesce(ends, maturity)
        then 'CCR117 start_{{ form }}: The trade starts at {found}, after it ends. '
        || 'Expected a start no later than the end.' end,
    case when maturity_{{ form }} is not null and maturity < 0
        then 'CCR021 maturity_{{ form }}: The trade matured at {found}, and was kept at the shortest maturity. '
        || 'Expected the reporting date or later.' end,
    case when end_{{ form }} is not null and ends < 0 and maturity > 0
        then 'CCR023 end_{{ form }}: The period ended at {found}, though the trade is live. '
        || 'Expected an end in the future.' end,
    case when option_expiry_{{ form }} is not null and expiry < 0 and maturity >= 0
        then 'CCR021 option_expiry_{{ form }}: The option expired at {found}, and was kept at the limit of its delta. '
        || 'Expected the reporting date or later.' end,
    case when option_expiry_{{ form }} is not null and expiry > maturity
        then 'CCR023 option_expiry_{{ form }}: The option expires at {found}, after the trade matures. '
        || 'Expected an expiry no later than the maturity.' end,
    {%- endfor %}

    -- Options.
    case when option_type is null and (option_strike is not null or price is not null or expiry is not null)
        and not has_product
        then 'CCR110 option_type: Expected call or put, as other option columns are filled.' end,
    case when option_type is not null and option_type in ('payer', 'receiver')
        then 'CCR113 option_type: Expected call or put.' end,
    case when option_type is not null and {{ blank('option_strike') }}
        then 'CCR110 option_strike: Expected the strike of the option.' end,
    case when option_type is not null and {{ blank('option_underlying_price') }}
        then 'CCR110 option_underlying_price: Expected the price of what the option is on.' end,
    case when option_type is not null and {{ blank('option_expiry_date') }} and {{ blank('option_expiry_years') }}
        and not has_periods
        then 'CCR110 option_expiry_date: Expected option_expiry_date or option_expiry_years.' end,
    case when option_type is not null and option_strike <= 0 and option_strike + shift <= 0
        and not coalesce(option_strike = 0 and price > 0 and asset_class <> 'interest_rate', false)
        then 'CCR118 option_strike: Expected a strike above 0 once option_shift is added.' end,
    case when option_type is not null and price <= 0 and price + shift <= 0
        then 'CCR118 option_underlying_price: Expected a price above 0 once option_shift is added.' end,
    case when option_shift is not null and option_shift > 0 and option_strike <= 0 and asset_class = 'fx'
        then 'CCR112 option_strike: Expected an exchange rate above 0.' end,
    case when option_shift is not null and option_shift > 0 and price <= 0 and asset_class = 'fx'
        then 'CCR112 option_underlying_price: Expected an exchange rate above 0.' end,

    -- Tranches.
    case when cdo_detachment is not null and {{ blank('cdo_attachment') }}
        then 'CCR110 cdo_attachment: Expected both points of the tranche.' end,
    case when cdo_attachment is not null and {{ blank('cdo_detachment') }}
        then 'CCR110 cdo_detachment: Expected both points of the tranche.' end,
    case when cdo_detachment <= cdo_attachment
        then 'CCR117 cdo_detachment: {found} leaves the tranche empty. Expected a point above cdo_attachment.' end,
    case when cdo_attachment is not null and asset_class in ('interest_rate', 'fx', 'equity', 'commodity', 'other')
        then 'CCR117 cdo_attachment: This is no credit trade. Expected a tranche only on a credit trade.' end,
    case when cdo_attachment is not null and option_type is not null
        then 'CCR119 cdo_attachment: The law gives no delta for an option on a tranche. '
        || 'Expected an option or a tranche, not both.' end,

    case when jump_to_default_exposure is not null and not is_specific_wwr and leg_id is null
        then 'CCR022 jump_to_default_exposure: Expected an amount only where is_specific_wwr is true.' end,
    case when unpaid_premium is not null and (is_long or (option_type is null and asset_class <> 'credit'))
        then 'CCR022 unpaid_premium: Expected a premium only on a sold option or sold protection.' end,

    -- Doubts: values that can be used, but look like a slip.
    {%- for form in ['date', 'years'] %}
    case when option_expiry_{{ form }} is not null and expiry > {{ doubt.far_expiry_years }}
        and asset_class = 'interest_rate' and coalesce(starts, 0) <= {{ doubt.spot_start_years }}
        and not (has_periods or is_start_made)
        then 'CCR050 start_{{ form }}: Expected the start of the swap or rate that the option is on.' end,
    case when start_{{ form }} is not null and starts > 0 and asset_class in ('interest_rate', 'credit')
        and coalesce(ends, maturity) - starts between 0 and case
            when option_type is null then {{ doubt.shortest_period_years }}
            else {{ doubt.shortest_option_period_years }}
        end
        then 'CCR051 end_{{ form }}: Expected the end of the swap, rate or protection that the trade is on.' end,
    case when option_expiry_{{ form }} is not null and coalesce(starts, 0) <= 0 and expiry > 0
        and not (has_periods or is_start_made)
        and (asset_class = 'credit' or (asset_class = 'interest_rate' and expiry <= {{ doubt.far_expiry_years }}))
        and abs(coalesce(ends, maturity) - expiry) <= {{ doubt.shortest_option_period_years }}
        then 'CCR051 end_{{ form }}: The period of the option starts now and ends when it expires, so it measures the '
        || 'wait and not what it is on. Expected the start and end of the swap, rate or protection.' end,
    case when start_{{ form }} is not null and starts < -{{ doubt.oldest_start_years }}
        then 'CCR054 start_{{ form }}: Expected the real start, or a blank.' end,
    {%- for period, years in [('maturity', 'maturity'), ('end', 'ends'), ('option_expiry', 'expiry')] %}
    case when {{ period }}_{{ form }} is not null
        and ({{ years }} not between -{{ doubt.longest_dead_years }} and {{ doubt.farthest_years }}
        {%- if form == 'date' %} or {{ period }}_date in ({{ doubt.placeholder_dates }}){% endif %})
        then 'CCR054 {{ period }}_{{ form }}: Expected the date in the contract.' end,
    {%- endfor %}
    {%- endfor %}
    -- A rate, or a spread between two prices, may be near zero, where ratios mean nothing.
    case when option_type is not null and price <> 0 and option_strike <> 0
        and greatest(abs(price), abs(option_strike)) >= case
            when asset_class in ('interest_rate', 'credit')
                then greatest(
                    {{ doubt.strike_to_rate }} * least(abs(price), abs(option_strike)), {{ doubt.highest_rate }}
                )
            when basis_pair is null and price > 0 and option_strike > 0
                then {{ doubt.strike_to_price }} * least(price, option_strike)
        end
        then 'CCR052 option_strike: The strike {found} and the price ' || {{ saccr.saccr_as_text('price') }}
        || ' seem to be in different units, so the delta may be wrong. Expected both in one unit.' end,
    case when option_type is not null and spot is not null and asset_class = 'fx' and not is_volatility
        and abs(ln(nullif(abs(price), 0)) - ln(spot)) > greatest(
            abs(ln(nullif(abs(price), 0)) + ln(spot)),
            {{ doubt.forward_gap }} + case
                when abs(price * spot - 1) > {{ doubt.inverse_rounding }} then {{ doubt.forward_gap_per_year }} * expiry
                else 0
            end
        )
        then 'CCR053 option_underlying_price: Expected the price of one ' || currency || ' in ' || currency_leg2
        || ', near ' || {{ saccr.saccr_as_text('round(spot, 6)') }} || '.' end,
{% endcall %}
