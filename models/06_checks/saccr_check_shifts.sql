{{ config(materialized='ephemeral') }}

-- The shifts that the bank gives its options (Art. 279a(1)(a)): the formula's, where the regime has
-- one, and otherwise one for each underlying. A book that gives no shift is not scanned again.

{% set doubt = saccr.saccr_doubts() %}

with options as (
    select
        trades.trade_id,
        trades.netting_set_id,
        trades.source_line,
        trades.asset_class,
        trades.currency,
        trades.currency_leg2,
        trades.reference_entity,
        trades.commodity_reference,
        trades.basis_pair,
        trades.is_inflation,
        trades.is_volatility,
        trades.option_type,
        trades.option_underlying_price,
        trades.option_strike,
        trades.option_shift as given_shift,
        cast(null as double) as option_shift
    from {{ ref('saccr_stated_trades') }} as trades
    where
        trades.option_type is not null
        and trades.asset_class in (
            select shifted.asset_class from {{ ref('saccr_stated_trades') }} as shifted
            where shifted.option_shift is not null
        )
),

described as (
    select
        trades.*,
        {{ saccr.saccr_option_shift() }} as default_shift,
        (trades.asset_class = 'interest_rate' and rules.rate_shift_multiple > 0)
        or (trades.asset_class = 'commodity' and rules.commodity_shift_multiple > 0) as has_formula,
        case trades.asset_class
            when 'interest_rate' then trades.currency
            when 'fx'
                then least(trades.currency, trades.currency_leg2) || greatest(trades.currency, trades.currency_leg2)
            when 'commodity' then {{ saccr.saccr_matched_name('trades.commodity_reference') }}
            else {{ saccr.saccr_matched_name('trades.reference_entity') }}
        end as underlying
    from options as trades
    cross join {{ ref('saccr_rules') }} as rules
),

option_rows as (
    select
        *,
        given_shift as option_shift__given,
        min(coalesce(given_shift, default_shift)) over by_underlying as lowest_shift,
        max(coalesce(given_shift, default_shift)) over by_underlying as highest_shift
    from described
    window by_underlying as (partition by asset_class, underlying, basis_pair is null, is_inflation, is_volatility)
)

{% call saccr.saccr_row_findings('trades', 'option_rows', netting_set='netting_set_id') %}
    case when not has_formula and given_shift is not null and highest_shift - lowest_shift > {{ doubt.shift_rounding }}
        then 'CCR057 option_shift__given: This option is shifted by {found}, but shifts on its underlying run from '
        || {{ saccr.saccr_as_text('lowest_shift') }} || ' to ' || {{ saccr.saccr_as_text('highest_shift') }}
        || '. Expected one shift for all options on an underlying; a blank is 0.' end,
    case when has_formula and abs(given_shift - default_shift) > {{ doubt.shift_rounding }}
        then 'CCR058 option_shift__given: '
        || 'Expected a blank, or ' || {{ saccr.saccr_as_text('round(default_shift, 8)') }} || '.' end,
{% endcall %}
