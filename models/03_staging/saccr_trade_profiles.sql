-- Each distinct way in which the book describes a risk driver, with its FX rates and
-- supervisory factors (Art. 277, 280a-280f). A failed lookup stays null, for the checks to report.

with described as (
    select distinct
        {{ saccr.saccr_profile_columns() | join(', ') }},
        notional_leg2 is not null as has_notional_leg2
    from {{ ref('saccr_book_trades') }}
),

classified as (
    select
        described.*,
        rules.regime,
        rules.reporting_currency,
        ratings.cqs,
        case when not coalesce(ratings.is_index_only, false) then coalesce(ratings.cqs, 0) end as stated_step,
        ratings.rating is not null and (described.is_index or not ratings.is_index_only)
            as has_known_rating,
        {{ saccr.saccr_without_case("trim(split_part(described.basis_pair, '/', 1))") }} as basis_first,
        {{ saccr.saccr_without_case("trim(split_part(described.basis_pair, '/', 2))") }} as basis_second,
        case
            when described.asset_class = 'commodity'
                then {{ saccr.saccr_without_case('described.commodity_reference') }}
            when described.asset_class in ('credit', 'equity', 'other')
                then {{ saccr.saccr_without_case('described.reference_entity') }}
        end as underlying,
        case described.asset_class
            when 'credit'
                then
                    case when described.is_index then 'index_' else 'single_' end
                    || coalesce(cast(ratings.cqs as string), 'unrated')
            when 'equity' then case when described.is_index then 'index' else 'single' end
            when 'commodity' then described.commodity_type
            else 'all'
        end as subclass
    from described
    cross join {{ ref('saccr_rules') }} as rules
    left join {{ ref('saccr_ratings') }} as ratings on described.reference_cqs = ratings.rating
)

select
    {{ saccr.saccr_row_key() }} as profile_key,
    classified.*,
    leg1.rate as leg1_rate,
    leg2.rate as leg2_rate,
    mtm.rate as mtm_rate,
    factors.commodity_set,
    factors.supervisory_factor,
    factors.correlation,
    factors.option_volatility,
    factors.original_exposure_factor
from classified
left join {{ ref('saccr_rates') }} as leg1 on classified.currency = leg1.currency
left join {{ ref('saccr_rates') }} as leg2 on classified.currency_leg2 = leg2.currency
left join {{ ref('saccr_rates') }} as mtm
    on coalesce(classified.mtm_currency, classified.reporting_currency) = mtm.currency
left join {{ ref('saccr_supervisory_factors') }} as factors
    on
        classified.regime = factors.regime
        and classified.asset_class = factors.asset_class
        and classified.subclass = factors.subclass
