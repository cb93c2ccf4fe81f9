{{ config(enabled=saccr.saccr_wants_reports()) }}

-- Each item of collateral at fair value, eligible or not, and its kind in C 34.08 (Art. 439(e)).
-- The cash leg of a securities financing transaction is not collateral.

with items as (
    select
        'derivatives' as business,
        items.netting_set_id,
        coalesce(
            'agreement ' || coalesce(book.margin_agreement_id, sets.named_agreement_id), 'set ' || sets.netting_set_id
        )
            as agreement,
        items.margin_type,
        items.is_posted,
        items.is_segregated,
        items.collateral_type,
        book.debt_issuer,
        items.currency,
        items.market_value,
        case when items.is_margined then items.margined_value else items.unmargined_value end as adjusted_value
    from {{ ref('saccr_collateral_values') }} as items
    inner join {{ ref('saccr_book_collateral') }} as book on items.collateral_id = book.collateral_id
    inner join {{ ref('saccr_stated_sets') }} as sets on items.stated_set_key = sets.stated_set_key

    union all

    select
        'sft' as business,
        positions.netting_set_id,
        null as agreement,
        coalesce(book.margin_type, 'security') as margin_type,
        positions.is_given as is_posted,
        book.margin_type is not null and book.is_segregated as is_segregated,
        positions.collateral_type,
        book.debt_issuer,
        positions.currency,
        positions.market_value,
        null as adjusted_value
    from {{ ref('saccr_financing_positions') }} as positions
    inner join {{ ref('saccr_book_sft_positions') }} as book on positions.position_id = book.position_id
    where positions.collateral_type <> 'cash' or book.margin_type is not null
),

-- A set that the legal gate dissolved has left its collateral behind, but not its pieces.
stated_sets as (
    select distinct original_netting_set_id, ccp_kind from {{ ref('saccr_return_sets') }}
)

select
    items.*,
    coalesce(sets.ccp_kind, stated_sets.ccp_kind) as ccp_kind,
    case
        when items.collateral_type = 'cash' and items.currency = rules.reporting_currency then 'domestic_cash'
        when items.collateral_type = 'cash' then 'other_cash'
        when items.collateral_type in ('main_index_equity', 'other_listed_equity') then 'equities'
        when items.collateral_type not in ('sovereign_debt', 'other_debt') then 'other'
        when items.debt_issuer is not null then items.debt_issuer
        when items.collateral_type = 'other_debt' then 'corporate_bonds'
        when items.currency = rules.reporting_currency then 'domestic_sovereign'
        else 'other_sovereign'
    end as kind
from items
cross join {{ ref('saccr_rules') }} as rules
left join {{ ref('saccr_return_sets') }} as sets on items.netting_set_id = sets.netting_set_id
left join stated_sets on items.netting_set_id = stated_sets.original_netting_set_id
