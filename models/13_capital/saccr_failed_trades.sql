-- Art. 378   delivery versus payment: 12.5 x the factor for the days late x the price difference, if a loss
-- Art. 379   free delivery: the value transferred and its replacement cost, at the counterparty's
--            standardised weight, and at 1250% from the fifth day

select
    failed.failed_trade_id,
    failed.counterparty_reference,
    failed.settlement_type,
    weights.exposure_class,
    coalesce(rates.rate, 1) * case
        when failed.settlement_type = 'free_delivery' then failed.value_transferred + failed.current_positive_exposure
        when failed.is_buyer then greatest(failed.current_market_value - failed.agreed_settlement_price, 0)
        else greatest(failed.agreed_settlement_price - failed.current_market_value, 0)
    end as drawn_amount,
    case
        when failed.settlement_type = 'dvp' then rules.rwa_per_capital * factors.factor
        when failed.working_days_past_due >= rules.free_delivery_days then rules.rwa_per_capital
        else weights.risk_weight
    end as risk_weight,
    case when failed.settlement_type = 'dvp' then 'Art. 378' else 'Art. 379' end as regulatory_reference,
    -- For `saccr explain`.
    failed.currency,
    failed.working_days_past_due,
    failed.is_buyer,
    failed.agreed_settlement_price,
    failed.current_market_value,
    failed.value_transferred,
    failed.current_positive_exposure,
    factors.factor as settlement_factor,
    weights.ladder,
    weights.step as ladder_step
from {{ ref('saccr_book_failed_trades') }} as failed
cross join {{ ref('saccr_rules') }} as rules
left join {{ ref('saccr_rates') }} as rates on failed.currency = rates.currency
left join {{ ref('saccr_settlement_factors') }} as factors
    on
        rules.regime = factors.regime
        and failed.working_days_past_due >= factors.first_day
        and coalesce(failed.working_days_past_due <= factors.last_day, true)
left join {{ ref('saccr_counterparty_terms') }} as terms on failed.counterparty_reference = terms.counterparty_reference
left join {{ ref('saccr_standardised_weights') }} as weights
    on
        failed.counterparty_reference = weights.counterparty_reference
        and not (weights.is_short_term or weights.is_own_currency_funded)
        and weights.is_foreign_currency = (
            failed.settlement_type = 'free_delivery'
            and coalesce(coalesce(failed.currency, rules.reporting_currency) <> terms.local_currency, false)
        )
where {{ saccr.saccr_is_accepted('failed_trades', 'failed.failed_trade_id') }}
