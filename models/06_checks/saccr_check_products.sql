-- Each trade in a bank's terms against what its product needs (Art. 274(6), 279a, 279b). It is judged
-- as the bank gave it, before any leg is made.

{% set blank = saccr.saccr_blank %}
{% set doubt = saccr.saccr_doubts() %}
{% set limit = saccr.saccr_period_limits() %}

with products as (
    select replace({{ saccr.saccr_sorted_lines('product') }}, chr(10), ', ') as product_names
    from {{ ref('saccr_products') }}
),

trade_rows as (
    select
        trades.*,
        products.product_names,
        rules.scales_by_volatility,
        rules.digital_strike_gap * abs(trades.option_strike) as strike_gap,
        {{ saccr.saccr_years('next_reset') }} as next_reset,
        trades.asset_class is not null and trades.is_long is not null as is_plain_too,
        trades.number_of_units * trades.market_price is not null as has_units,
        trades.made_is_volatility and trades.made_asset_class in ('equity', 'commodity') as is_on_volatility,
        trades.option_strike is not null or trades.option_underlying_price is not null or trades.expiry is not null
            as has_option_terms,
        replace(trades.long_sides || ' ' || trades.short_sides, ' ', ', ') as sides
    from {{ ref('saccr_product_terms') }} as trades
    cross join {{ ref('saccr_rules') }} as rules
    cross join products
)

{% call saccr.saccr_row_findings('trades', 'trade_rows', netting_set='made_netting_set_id', is_large=true) %}
    -- The product and its side. A row that is whole without them is calculated as it stands.
    case when product is not null and known_product is null and not is_plain_too
        then 'CCR113 product: Expected one of ' || product_names || '.' end,
    case when product is not null and known_product is null and is_plain_too
        then 'CCR022 product: Expected one of ' || product_names || '.' end,
    case when side is not null and product is null and is_long is not null
        then 'CCR022 side: Expected a side only with a product.' end,
    case when known_product is not null and side is null
        and ({{ blank('is_long') }} or {{ saccr.saccr_is_listed("'sell'", 'long_sides') }})
        then 'CCR110 side: Expected one of ' || sides || '.' end,
    case when known_product is not null and is_side_long is null
        and side in ('buy', 'sell', 'pay_fixed', 'receive_fixed')
        then 'CCR113 side: {found} is no side of the product ' || known_product || '. '
        || 'Expected one of ' || sides || '.' end,
    case when asset_class <> made_asset_class
        then 'CCR117 asset_class: {found} is not the category of the product ' || known_product || '. '
        || 'Expected ' || made_asset_class || ', or a blank.' end,
    case when is_long <> is_side_long
        then 'CCR117 is_long: {found} contradicts the side ' || side || ' of the product ' || known_product || '. '
        || 'Expected ' || cast(is_side_long as string) || ', or a blank.' end,

    -- Options.
    case when product_option_type = 'stated' and option_type is null
        then 'CCR110 option_type: Expected call or put, which the product ' || known_product || ' needs.' end,
    case when product_option_type in ('call', 'put') and option_type <> product_option_type
        then 'CCR117 option_type: {found} contradicts the product ' || known_product || '. '
        || 'Expected ' || product_option_type || ', or a blank.' end,
    case when known_product is not null and product_option_type is null
        and (option_type is not null or has_option_terms)
        then 'CCR117 product: {found} is no option, but the row has the terms of one. '
        || 'Expected a product that is an option, or blank option columns.' end,
    case when is_cash_settled and known_product is null and option_type is not null and asset_class = 'interest_rate'
        then 'CCR022 is_cash_settled: Expected the flag only with a product, such as swaption.' end,
    case when option_frequency_months is not null and not has_periods and made_asset_class is not null
        then 'CCR022 option_frequency_months: Expected a frequency only on a cap or floor.' end,

    -- Periods. An option with no expiry has its own finding.
    {%- for term in ['start', 'end', 'maturity'] %}
    case when known_product is not null and '{{ term }}' in (start_term, end_term, maturity_term)
        and {{ blank(term ~ '_date') }} and {{ blank(term ~ '_years') }}
        then 'CCR110 {{ term }}_date: '
        || 'Expected {{ term }}_date or {{ term }}_years, which the product ' || known_product || ' needs.' end,
    {%- endfor %}
    {%- for term in ['start_term', 'end_term', 'maturity_term'] %}
    case when {{ term }} not in ('start', 'end', 'maturity', 'option_expiry', 'today')
        then 'CCR119 product: The row of {found} in saccr_products names the term ' || {{ term }} || '. '
        || 'Expected start, end, maturity, option_expiry or today.' end,
    {%- endfor %}
    {%- for form in ['date', 'years'] %}
    {%- for term in ['end', 'maturity'] %}
    case when {{ term }}_{{ form }} is not null and end_term = '{{ term }}' and start_term not in ('start', 'today')
        and made_starts > greatest(made_ends, 0)
        then 'CCR117 {{ term }}_{{ form }}: What the trade is on ends at {found}, before it starts. '
        || 'Expected an end after the ' || replace(start_term, '_', ' ') || '.' end,
    case when {{ term }}_{{ form }} is not null and end_term = '{{ term }}' and start_term not in ('start', 'today')
        and made_starts > 0 and made_ends - made_starts between 0 and {{ doubt.shortest_option_period_years }}
        then 'CCR051 {{ term }}_{{ form }}: Expected the end of the swap, rate or bond that the trade is on.' end,
    case when {{ term }}_{{ form }} is not null and end_term = '{{ term }}' and has_periods
        and made_ends > {{ limit.longest_span_years }}
        then 'CCR112 {{ term }}_{{ form }}: Expected an end within {{ limit.longest_span_years }} years.' end,
    {%- endfor %}
    case when start_{{ form }} is not null and has_periods and starts < -{{ limit.longest_span_years }}
        then 'CCR112 start_{{ form }}: Expected the start of the first period, or a blank.' end,
    case when start_{{ form }} is not null and start_term <> 'start' and starts > 0
        and abs(starts - made_starts) > {{ limit.shortest_stub_years }}
        then 'CCR022 start_{{ form }}: Expected no start, as that of this product is its ' || start_term || '.' end,
    case when start_{{ form }} is not null and start_from like '%option_expiry'
        and starts <= {{ doubt.spot_start_years }} and expiry <= {{ doubt.far_expiry_years }}
        and expiry - greatest(starts, 0) > {{ doubt.shortest_option_period_years }}
        then 'CCR023 start_{{ form }}: The start at {found} was used, so the duration includes the wait until expiry. '
        || 'Expected a blank, which takes the expiry, unless the option can be exercised now.' end,
    -- A row that gives its maturity has these two from saccr_check_trades.
    case when option_expiry_{{ form }} is not null and maturity is null and not has_periods and expiry < 0
        and made_maturity is not null
        then 'CCR021 option_expiry_{{ form }}: The option expired at {found}, and was kept at the limit of its delta. '
        || 'Expected the reporting date or later.' end,
    case when option_expiry_{{ form }} is not null and maturity is null and not has_periods and expiry > made_ends
        and start_term <> 'option_expiry' and known_product is not null
        then 'CCR023 option_expiry_{{ form }}: The option expires at {found}, after what it is on ends. '
        || 'Expected an expiry no later than the end.' end,
    {%- for term in ['start', 'end'] %}
    case when {{ term }}_{{ form }} is not null and maturity_term = '{{ term }}' and made_maturity < 0
        and not coalesce(maturity < 0, false)
        then 'CCR021 {{ term }}_{{ form }}: The trade matured at {found}, and was kept at the shortest maturity. '
        || 'Expected the reporting date or later.' end,
    {%- endfor %}
    case when next_reset_{{ form }} is not null and next_reset > greatest(made_maturity, 0)
        then 'CCR117 next_reset_{{ form }}: The reset at {found} comes after the trade matures. '
        || 'Expected a reset no later than the maturity.' end,
    case when next_reset_{{ form }} is not null and next_reset < 0 and made_maturity >= 0
        then 'CCR023 next_reset_{{ form }}: The reset at {found} is past, so the shortest maturity was used. '
        || 'Expected the next reset.' end,
    {%- endfor %}
    case when next_reset_date is not null and next_reset_years is not null
        then 'CCR117 next_reset_date: This period is given twice. '
        || 'Expected next_reset_date or next_reset_years, not both.' end,

    -- Digitals.
    case when digital_payoff is not null and made_option_type is null and product_option_type is null
        then 'CCR117 digital_payoff: This trade is no option. Expected a payoff only on an option.' end,
    case when digital_payoff is not null and (is_on_price or made_asset_class = 'credit')
        then 'CCR119 digital_payoff: saccr cannot size a digital on a bond or a credit spread. '
        || 'Expected its two options as legs, each with a notional.' end,
    case when digital_payoff is not null and (option_strike = 0
        or (option_strike + option_shift > 0 and option_strike - strike_gap + option_shift <= 0))
        then 'CCR118 option_strike: No pair of options can be made around {found}. '
        || 'Expected a strike other than 0, and a shift that lifts both made strikes above 0.' end,
    case when digital_payoff is not null and made_asset_class = 'interest_rate'
        and made_ends <= greatest(made_starts, 0)
        then 'CCR117 digital_payoff: The rate has no period left to turn this payoff into a notional. '
        || 'Expected an end after the start and after the reporting date.' end,
    case when digital_payoff is not null and made_asset_class = 'interest_rate' and not is_on_price
        and abs(option_strike) >= {{ doubt.highest_rate }} and abs(option_underlying_price) >= {{ doubt.highest_rate }}
        then 'CCR052 option_strike: The strike {found} seems to be a percentage, and it sizes this digital. '
        || 'Expected a fraction, such as 0.03 for 3%.' end,
    {%- for column in ['notional', 'number_of_units'] %}
    case when digital_payoff is not null and {{ column }} is not null
        then 'CCR022 {{ column }}: Expected no size beside digital_payoff, which takes its place.' end,
    {%- endfor %}

    -- Size and baskets.
    case when notional_multiple = 0 then 'CCR112 notional_multiple: Expected a multiple above 0, or a blank for 1.' end,
    case when known_product is not null and is_on_volatility and scales_by_volatility = 1 and not has_units
        and digital_payoff is null and {{ blank('reference_volatility') }}
        then 'CCR110 reference_volatility: '
        || 'Expected the volatility or variance, by which this regime scales the notional.' end,
    case when reference_volatility is not null and (not is_on_volatility or (has_units and scales_by_volatility = 1))
        then 'CCR022 reference_volatility: '
        || 'Expected a volatility only on an equity or commodity volatility trade that is sized by its notional.' end,
    case when reference_volatility = 0 and is_on_volatility
        then 'CCR112 reference_volatility: Expected a volatility above 0.' end,
    case when nth_to_default is not null and {{ blank('basket_size') }}
        then 'CCR110 basket_size: Expected the number of names in the basket.' end,
    case when basket_size is not null and {{ blank('nth_to_default') }}
        then 'CCR110 nth_to_default: Expected the default that triggers the protection.' end,
    case when nth_to_default > basket_size
        then 'CCR117 nth_to_default: The basket has fewer names than {found}. Expected at most basket_size.' end,
    case when nth_to_default is not null
        and (made_asset_class <> 'credit' or made_option_type is not null or cdo_attachment is not null)
        then 'CCR117 nth_to_default: This is no plain credit trade. '
        || 'Expected a basket only on credit protection that is no option and gives no tranche.' end,
{% endcall %}
