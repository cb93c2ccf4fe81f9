-- What each trade says of its risk driver and currencies (Art. 277, 277a). The checks read the
-- profile alone, so the trades are scanned only if some profile fails.

with profiles as (
    select
        profiles.*,
        rules.method,
        min(profiles.is_index) over by_name <> max(profiles.is_index) over by_name as is_index_in_part,
        min(profiles.subclass) over by_name_and_kind <> max(profiles.subclass) over by_name_and_kind
            as has_two_subclasses,
        -- IG or SG agrees with any step that has the same factor.
        min(profiles.stated_step) over by_name_and_kind <> max(profiles.stated_step) over by_name_and_kind
        or min(profiles.supervisory_factor) over by_name_and_kind
        <> max(profiles.supervisory_factor) over by_name_and_kind as has_two_steps
    from {{ ref('saccr_trade_profiles') }} as profiles
    cross join {{ ref('saccr_rules') }} as rules
    window
        by_name as (partition by profiles.asset_class, profiles.underlying),
        by_name_and_kind as (partition by profiles.asset_class, profiles.underlying, profiles.is_index)
),

trade_rows as (
    select {{ saccr.saccr_small_side('profiles') }}
        profiles.*,
        trades.trade_id,
        trades.netting_set_id,
        trades.source_line
    from {{ ref('saccr_book_trades') }} as trades
    inner join profiles on {{ saccr.saccr_same_profile('trades', 'profiles') }}
)

{% set rate_needed = 'a rate against the reporting currency in fx_rates' %}
{% set is_credit = "asset_class = 'credit' and " %}
{% set is_unrated = 'cqs is null and (reference_cqs is null or has_known_rating)' %}

{{ saccr.saccr_row_findings('trades', 'trade_rows', [
    saccr.saccr_currency_check('currency_leg2'),
    ('CCR116', 'currency', 'currency is not null and leg1_rate is null', rate_needed),
    ('CCR116', 'mtm_currency', 'mtm_rate is null', rate_needed),
    ('CCR116', 'currency_leg2',
        "asset_class = 'fx' and has_notional_leg2 and currency_leg2 is not null and leg2_rate is null", rate_needed),
    ('CCR110', 'currency_leg2', "asset_class = 'fx' and currency_leg2 is null", 'the other currency of an FX trade'),
    ('CCR117', 'currency_leg2', "asset_class = 'fx' and currency_leg2 = currency", 'another currency than that of leg 1'),
    ('CCR022', 'currency_leg2', "asset_class <> 'fx' and currency_leg2 <> currency",
        'a second currency only on FX; give other trades an FX leg if they carry that risk'),

    ('CCR110', 'reference_entity', "asset_class in ('credit', 'equity', 'other') and reference_entity is null",
        'the name of the issuer, index or risk driver'),
    ('CCR113', 'reference_cqs', is_credit ~ 'reference_cqs is not null and not has_known_rating',
        '1 to 6, a rating such as AA-, or for an index IG or SG'),
    ('CCR110', 'reference_cqs', is_credit ~ 'supervisory_factor is null and ' ~ is_unrated,
        'a credit quality step: the regime has no factor for this unrated name or index'),
    ('CCR117', 'reference_cqs', is_credit ~ 'has_two_steps and underlying is not null',
        'one credit quality step for this name throughout the book', 'reference_cqs'),
    ('CCR117', 'is_index', "asset_class in ('credit', 'equity') and is_index_in_part and underlying is not null",
        'the same flag for this name throughout the book'),

    ('CCR110', 'commodity_type', "asset_class = 'commodity' and commodity_type is null", 'the type of the commodity'),
    ('CCR110', 'commodity_reference', "asset_class = 'commodity' and commodity_reference is null",
        'the name of the commodity'),
    ('CCR023', 'commodity_type', "asset_class = 'commodity' and has_two_subclasses and underlying is not null",
        'one type for this commodity throughout the book; each type was taken as a commodity of its own'),

    ('CCR119', 'asset_class',
        "asset_class = 'other' and (supervisory_factor is null or (method = 'oem' and original_exposure_factor is null))",
        'a risk category that this regime and method have a factor for'),
    ('CCR117', 'is_inflation', "is_inflation and asset_class <> 'interest_rate'", 'true only on an interest rate trade'),
    ('CCR113', 'basis_pair',
        "basis_first in ('', basis_second) or basis_second = '' or basis_pair like '%/%/%'",
        'two different risk drivers, written A/B'),
    ('CCR117', 'basis_pair', 'basis_pair is not null and is_volatility', 'a basis trade or a volatility trade, not both'),
], netting_set='netting_set_id', is_large=true) }}
