{{ config(materialized='ephemeral') }}

-- Each distinct way in which the book describes a risk driver, with its names in the form in which
-- they are matched (Art. 277a(2), 280c-280e). `saccr what-if` matches names by this query too.

with described as (
    select distinct
        {{ saccr.saccr_profile_columns() | join(', ') }},
        notional_leg2 is not null as has_notional_leg2
    from {{ ref('saccr_stated_trades') }}
)

select
    *,
    asset_class as stated_asset_class,
    {{ saccr.saccr_matched_name("split_part(basis_pair, '/', 1)") }} as basis_first,
    {{ saccr.saccr_matched_name("split_part(basis_pair, '/', 2)") }} as basis_second,
    case
        when asset_class = 'commodity' then {{ saccr.saccr_matched_name('commodity_reference') }}
        when asset_class in ('credit', 'equity', 'other') then {{ saccr.saccr_matched_name('reference_entity') }}
    end as underlying
from described
