-- The legs of each trade whose size or periods had to be worked out, in what they differ from its row.
--     size      notional, or its mean, x notional_multiple x the volatility where the regime says so
--               (Art. 279b(2); CRE52.36-37)
--     digital   a payoff Q at K is a bought and a sold option at K -/+ w x |K|, each on Q / (2 x w x |K|)
--               units (Art. 274(6); CRE52.42(3))
--     basket    the nth default of k names is the tranche from (n - 1) / k to n / k (Art. 279a(1)(b))
-- Legs keep the trade's id and its is_long. One carries its value, and leg_sign turns a delta round.

with legs as (
    select
        trades.*,
        periods.period,
        periods.is_last,
        periods.leg_start,
        periods.leg_end,
        periods.leg_maturity,
        periods.leg_expiry,
        periods.ends_on_date,
        means.mean_notional,
        {{ saccr.saccr_years('next_reset') }} as reset_years,
        rules.digital_strike_gap * abs(trades.option_strike) as strike_gap,
        trades.digital_payoff is not null and rules.caps_digital_pair = 1 and rules.method = 'sa_ccr' as is_capped,
        coalesce(trades.notional_multiple, 1) * case
            when
                rules.scales_by_volatility = 1 and trades.made_is_volatility
                and trades.made_asset_class in ('equity', 'commodity')
                and trades.number_of_units * trades.market_price is null and trades.digital_payoff is null
                then coalesce(trades.reference_volatility, 1)
            else 1
        end as multiple,
        {{ saccr.saccr_count_to('case when trades.digital_payoff is null then 1 else 2 end') }} as part
    from {{ ref('saccr_product_terms') }} as trades
    inner join {{ ref('saccr_leg_periods') }} as periods on trades.product_key = periods.product_key
    left join {{ ref('saccr_mean_notionals') }} as means
        on periods.product_key = means.product_key and periods.period = means.period
    cross join {{ ref('saccr_rules') }} as rules
),

scaled as (
    select
        *,
        case when digital_payoff is null then null when part = 1 then 'lower' else 'upper' end as strike_name,
        multiple * digital_payoff / nullif(2 * strike_gap, 0) as digital_units,
        -- A digital cap pays in each period, also where it is kept whole.
        case
            when is_split then leg_end - leg_start
            else least(leg_end - greatest(leg_start, 0), case when has_periods then option_frequency_months / 12 end)
        end as accrual_years,
        -- Units and a second leg follow the schedule of the notional.
        multiple * coalesce(mean_notional / nullif(notional, 0), 1) as scale
    from legs
)

select
    product_key,
    case
        when period = 0 and strike_name is null then leg_id
        else
            coalesce(leg_id, '') || '#'
            || concat_ws('-', case when period > 0 then cast(period as string) end, strike_name)
    end as made_leg_id,
    is_last and part = 1 as carries_value,
    leg_start,
    leg_end,
    leg_maturity,
    leg_expiry,
    ends_on_date,
    case
        when digital_payoff is null then multiple * coalesce(mean_notional, notional)
        when made_asset_class = 'fx' then digital_units
        when made_asset_class = 'interest_rate' then digital_units / nullif(accrual_years, 0)
        else digital_units * abs(option_underlying_price)
    end as leg_notional,
    case
        when digital_payoff is not null and made_asset_class = 'fx' then digital_units * option_strike
        else scale * notional_leg2
    end as leg_notional_leg2,
    case when digital_payoff is null then scale * number_of_units end as leg_units,
    option_strike + case strike_name when 'lower' then -strike_gap when 'upper' then strike_gap else 0 end
        as leg_strike,
    coalesce((nth_to_default - 1) / nullif(basket_size, 0), cdo_attachment) as leg_attachment,
    coalesce(nth_to_default / nullif(basket_size, 0), cdo_detachment) as leg_detachment,
    cast(
        case
            when is_split and leg_start <= 0 then 0
            when is_on_price or (strike_name = 'upper') = (made_option_type = 'call') then -1
            else 1
        end as tinyint
    ) as leg_sign,
    reset_years,
    case when is_capped then multiple * digital_payoff end as capped_payoff,
    case when is_capped then concat_ws('#', cast(product_key as string), cast(period as string)) end as pair_id,
    -- For `saccr explain`.
    period,
    strike_name,
    case when strike_name is not null then strike_gap end as strike_gap,
    accrual_years,
    multiple,
    mean_notional
from scaled
