-- The add-on of every hedging set, in both calculations (Art. 280a-280f).

select * from {{ ref('saccr_addons_interest_rate') }}
union all
select * from {{ ref('saccr_addons_fx_and_other') }}
union all
select * from {{ ref('saccr_addons_credit_equity_commodity') }}
union all
select * from {{ ref('saccr_addons_original_exposure') }}
