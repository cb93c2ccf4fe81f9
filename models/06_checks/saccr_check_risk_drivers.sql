-- What each trade says of its risk driver and currencies (Art. 277, 277a). The checks read the
-- profile alone, so the trades are scanned only if some profile fails.

with irb_use as (
    select count(*) > 0 as is_irb_book
    from {{ ref('saccr_counterparty_terms') }}
    where allowed_approach in ('foundation_irb', 'advanced_irb')
),

profiles as (
    select
        profiles.*,
        rules.method,
        -- An error in the class must not hide the errors that need no class to be seen.
        coalesce(profiles.asset_class, '') not in ('interest_rate', 'fx', 'credit', 'equity', 'commodity', 'other')
            as has_no_class,
        irb_use.is_irb_book,
        {{ saccr.saccr_is_no_name('profiles.underlying') }} as is_no_name,
        {{ saccr.saccr_is_no_name("profiles.basis_first || '/' || profiles.basis_second") }}
        or {{ saccr.saccr_is_no_name('profiles.basis_first') }}
        or {{ saccr.saccr_is_no_name('profiles.basis_second') }} as is_no_pair,
        min(profiles.is_index) over by_name <> max(profiles.is_index) over by_name as is_index_in_part,
        min(profiles.subclass) over by_name_and_kind <> max(profiles.subclass) over by_name_and_kind
            as has_two_subclasses,
        -- IG or SG agrees with any step that has the same factor.
        min(profiles.stated_step) over by_name_and_kind <> max(profiles.stated_step) over by_name_and_kind
        or min(profiles.supervisory_factor) over by_name_and_kind
        <> max(profiles.supervisory_factor) over by_name_and_kind as has_two_steps,
        count(case when profiles.subclass = 'basket' then 1 end) over by_name_and_kind > 0 as is_basket,
        min(profiles.supervisory_factor) over by_pair <> max(profiles.supervisory_factor) over by_pair
            as has_two_pair_factors
    from {{ ref('saccr_trade_profiles') }} as profiles
    cross join {{ ref('saccr_rules') }} as rules
    cross join irb_use
    window
        by_name as (partition by profiles.asset_class, profiles.underlying),
        by_name_and_kind as (partition by profiles.asset_class, profiles.underlying, profiles.is_index),
        by_pair as (
            partition by
                profiles.asset_class, profiles.is_named_for_pair,
                least(profiles.basis_first, profiles.basis_second),
                greatest(profiles.basis_first, profiles.basis_second)
        )
),

trade_rows as (
    select {{ saccr.saccr_small_side('profiles') }}
        profiles.*,
        trades.trade_id,
        trades.netting_set_id,
        trades.source_line
    from {{ ref('saccr_stated_trades') }} as trades
    inner join profiles on {{ saccr.saccr_same_profile('trades', 'profiles') }}
)

{% call saccr.saccr_row_findings('trades', 'trade_rows', netting_set='netting_set_id', is_large=true) %}
    {{ saccr.saccr_declared_profile_checks() }}

    -- Currencies. A minor unit with a rate of its own can price a share, but is no currency to net in.
    {%- for column in ['currency', 'currency_leg2'] %}
    case when asset_class in ('interest_rate', 'fx') and {{ saccr.saccr_is_minor_code(column) }}
        then 'CCR113 {{ column }}: Expected a currency code of three letters.' end,
    {%- endfor %}
    case when currency is not null and leg1_rate is null
        then 'CCR116 currency: Expected a rate against the reporting currency in fx_rates.' end,
    case when mtm_currency is not null and mtm_rate is null
        then 'CCR116 mtm_currency: Expected a rate against the reporting currency in fx_rates.' end,
    case when (is_exchange or has_no_class) and has_notional_leg2 and currency_leg2 is not null and leg2_rate is null
        then 'CCR116 currency_leg2: Expected a rate against the reporting currency in fx_rates.' end,
    case when asset_class = 'fx' and currency_leg2 is null
        then 'CCR110 currency_leg2: Expected the other currency of an FX trade.' end,
    case when asset_class = 'fx' and currency_leg2 = currency
        then 'CCR117 currency_leg2: Both legs are in {found}. Expected another currency than that of leg 1.' end,
    case when asset_class in ('interest_rate', 'credit', 'equity', 'commodity', 'other')
        and currency_leg2 <> currency and not is_exchange
        then 'CCR022 currency_leg2: {found} was not used, so any FX risk of this trade has no add-on. '
        || 'Expected a second currency only on FX; give other trades an FX leg if they carry that risk.' end,
    case when is_exchange and currency = reporting_currency and currency_leg2 <> currency
        and not has_notional_leg2 and not is_volatility
        then 'CCR056 currency: Expected the foreign amount in notional_leg2.' end,
    case when metal is not null and first_metal is not null
        then 'CCR024 currency: Expected a currency, or a commodity trade in ' || first_metal || '.' end,
    case when metal is not null and first_metal is null
        then 'CCR024 currency_leg2: Expected a currency, or a commodity trade in ' || second_metal || '.' end,
    case when first_metal is not null and second_metal is not null and is_exchange and currency <> currency_leg2
        then 'CCR023 currency_leg2: Both legs are metals, and only the risk in ' || metal || ' was counted. '
        || 'Expected one leg of the trade for each metal.' end,

    -- Names.
    case when asset_class in ('credit', 'equity', 'other') and is_no_name
        then 'CCR059 reference_entity: Expected the name of the issuer, index or risk driver.' end,
    case when asset_class = 'commodity' and is_no_name
        then 'CCR059 commodity_reference: Expected the name of the commodity.' end,
    case when asset_class in ('credit', 'equity', 'other') and reference_entity is null
        then 'CCR110 reference_entity: Expected the name of the issuer, index or risk driver.' end,
    case when asset_class in ('credit', 'equity') and is_index_in_part and underlying is not null
        then 'CCR117 is_index: This name is an index on some trades and not on others. '
        || 'Expected the same flag for this name throughout the book.' end,

    -- Credit quality.
    case when (asset_class = 'credit' or has_no_class) and reference_cqs is not null and not has_known_rating
        then 'CCR113 reference_cqs: Expected 1 to 6, a rating such as AA-, or for an index IG or SG.' end,
    case when asset_class = 'credit' and supervisory_factor is null
        and cqs is null and (reference_cqs is null or has_known_rating)
        then 'CCR110 reference_cqs: The regime has no factor for this unrated name or index. '
        || 'Expected a credit quality step.' end,
    case when asset_class = 'credit' and has_two_steps and not is_basket and underlying is not null
        then 'CCR117 reference_cqs: This name has {found} here, and another step elsewhere. '
        || 'Expected one credit quality step for this name throughout the book.' end,
    case when asset_class = 'credit' and has_two_steps and is_basket and underlying is not null
        then 'CCR117 reference_factor: This basket has {found} here, and another factor or step elsewhere. '
        || 'Expected one factor for this basket throughout the book.' end,
    case when reference_factor is not null and asset_class = 'credit' and not is_index
        then 'CCR117 reference_factor: A single name takes the factor of its step. '
        || 'Expected a factor only where is_index is true.' end,
    case when reference_factor is not null and asset_class <> 'credit'
        then 'CCR022 reference_factor: Expected a factor only on a credit basket.' end,
    case when subclass = 'single_unrated' and (reference_cqs is null or has_known_rating) and is_irb_book
        then 'CCR063 reference_cqs: Expected the step that the internal rating maps to.' end,

    -- Commodities.
    case when asset_class = 'commodity' and commodity_type is null
        then 'CCR110 commodity_type: Expected the type of the commodity.' end,
    case when asset_class = 'commodity' and commodity_reference is null
        then 'CCR110 commodity_reference: Expected the name of the commodity.' end,
    case when asset_class = 'commodity' and has_two_subclasses and underlying is not null
        then 'CCR023 commodity_type: This commodity is {found} here and another type elsewhere, so the two did not '
        || 'net. Expected one type for this commodity throughout the book.' end,

    case when asset_class = 'commodity' and is_named_for_pair and has_two_pair_factors
        then 'CCR023 commodity_type: This basis is {found} here and a type with another factor elsewhere, so the two '
        || 'neither offset nor add in full. Expected one type for the pair, whichever way round it is written.' end,

    -- The kind of hedging set.
    case when basis_pair is not null and not is_basis and is_exchange
        then 'CCR022 basis_pair: A trade in two currencies is no basis trade, so it was taken as FX and {found} '
        || 'was not used. Expected a basis pair only on a trade in one currency.' end,
    case when basis_pair is not null and not is_basis and not is_exchange
        then 'CCR022 basis_pair: Expected a basis pair only on a trade in one currency.' end,
    case when asset_class = 'other'
        and (supervisory_factor is null or (method = 'oem' and original_exposure_factor is null))
        then 'CCR119 asset_class: This regime and method have no factor for {found}. '
        || 'Expected a risk category that has one.' end,
    case when is_inflation and asset_class in ('fx', 'credit', 'equity', 'commodity', 'other')
        then 'CCR117 is_inflation: This is no interest rate trade. Expected true only on an interest rate trade.' end,
    case when basis_first in ('', basis_second) or basis_second = '' or basis_pair like '%/%/%' or is_no_pair
        then 'CCR113 basis_pair: Expected two different risk drivers, written A/B.' end,
    case when is_basis and is_volatility
        then 'CCR117 basis_pair: The trade has the basis {found} and is_volatility too. '
        || 'Expected a basis trade or a volatility trade, not both.' end,
{% endcall %}
