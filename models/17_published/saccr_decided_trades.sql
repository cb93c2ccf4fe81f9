-- Each trade leg in the calculation that decided its set's figure, with its keys (Art. 274(3)-(4), 279).

with trades as (
    {{ saccr.saccr_all_trades(
        saccr.saccr_published('saccr_plain_trades'),
        saccr.saccr_published('saccr_plain_options'),
        saccr.saccr_published('saccr_special_trades'),
        saccr.saccr_published('saccr_rules')
    ) }}
),

joined as (
    select
        trades.*,
        sets.netting_set_id,
        sets.original_netting_set_id,
        case when sets.is_margined_run and sets.is_divided then cast(coalesce(periods.mpor_days, 0) as int) end
            as sub_set,
        least(
            coalesce(
                case
                    when sets.is_margined_run and sets.is_divided then periods.maturity_factor
                    when sets.is_margined_run then sets.margined_maturity_factor
                end,
                trades.unmargined_maturity_factor
            ),
            trades.most_maturity_factor
        ) as maturity_factor
    from trades
    inner join {{ saccr.saccr_published('saccr_exposure_values') }} as sets
        on trades.netting_set_key = sets.netting_set_key
    left join {{ saccr.saccr_published('saccr_margin_periods') }} as periods
        on
            trades.netting_set_key = periods.netting_set_key
            and {{ saccr.saccr_trade_agreement('trades', 'sets') }} = periods.margin_agreement_id
)

select
    joined.*,
    joined.supervisory_delta * joined.adjusted_notional * joined.maturity_factor as effective_notional,
    drivers.asset_class,
    drivers.is_long,
    drivers.hedging_set,
    drivers.hedging_set_key,
    drivers.risk_factor,
    drivers.risk_factor_key
from joined
inner join {{ saccr.saccr_published('saccr_risk_drivers') }} as drivers
    on joined.profile_key = drivers.profile_key
