-- Each description of a risk driver, with the risk category that it is calculated in, its FX rates
-- and its supervisory factors (Art. 277, 280a-280f). A failed lookup stays null, for the checks to report.

with paired as (
    select
        described.*,
        -- Art. 277a(2)(b): a basis trade is in one currency. One on rates in two currencies is FX.
        described.basis_pair is not null and coalesce(described.currency_leg2 = described.currency, true) as is_basis,
        coalesce(
            described.asset_class = 'fx'
            or (
                described.asset_class = 'interest_rate'
                and described.basis_pair is not null
                and described.currency_leg2 <> described.currency
            ),
            false
        ) as is_exchange,
        -- A pair has one order throughout the book: the market's, else the alphabet's.
        case
            when first_rank.quote_rank is null and second_rank.quote_rank is null
                then described.currency > described.currency_leg2
            else coalesce(first_rank.quote_rank, 0) > coalesce(second_rank.quote_rank, 0)
        end as is_second_quoted_first,
        first_rank.metal as first_metal,
        second_rank.metal as second_metal
    from {{ ref('saccr_trade_descriptions') }} as described
    left join {{ ref('saccr_currency_ranks') }} as first_rank on described.currency = first_rank.currency
    left join {{ ref('saccr_currency_ranks') }} as second_rank on described.currency_leg2 = second_rank.currency
),

categorised as (
    select
        *,
        case when not is_exchange then null when is_second_quoted_first then second_metal else first_metal end as metal,
        case
            when not is_exchange then asset_class
            when coalesce(first_metal, second_metal) is not null then 'commodity'
            else 'fx'
        end as risk_category,
        coalesce(
            is_basis
            and replace(replace(underlying, ' /', '/'), '/ ', '/') in (
                basis_first, basis_second, basis_first || '/' || basis_second, basis_second || '/' || basis_first
            ),
            false
        ) as is_named_for_pair
    from paired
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
        case described.risk_category
            when 'credit'
                then
                    case
                        when described.is_index and described.reference_factor is not null then 'basket'
                        when described.is_index then 'index_' || coalesce(cast(ratings.cqs as string), 'unrated')
                        else 'single_' || coalesce(cast(ratings.cqs as string), 'unrated')
                    end
            when 'equity' then case when described.is_index then 'index' else 'single' end
            when 'commodity' then case when described.metal is null then described.commodity_type else 'metals' end
            else 'all'
        end as subclass
    from categorised as described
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
    case when classified.subclass = 'basket' then classified.reference_factor else factors.supervisory_factor end
        as supervisory_factor,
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
        and classified.risk_category = factors.asset_class
        and classified.subclass = factors.subclass
