{{ config(materialized='ephemeral') }}

-- Signs that the book lacks something, or needs a rule that saccr does not apply (Art. 123B, 162(1),
-- 274(2A), 275; CRE56). The seed of findings says under which regimes each one counts.

with sets as (
    select
        sets.*,
        sets.netting_set_id in (
            select links.netting_set_id from {{ ref('saccr_agreement_links') }} as links where links.is_live
        ) as is_margined,
        terms.risk_weight as own_risk_weight,
        coalesce(terms.local_currency, rules.reporting_currency) as home_currency,
        sets.clearing_role in ('bilateral', 'facing_client', 'client_unprotected')
        and terms.allowed_approach = 'foundation_irb' as is_foundation
    from {{ ref('saccr_stated_sets') }} as sets
    cross join {{ ref('saccr_rules') }} as rules
    left join {{ ref('saccr_counterparty_terms') }} as terms
        on sets.counterparty_reference = terms.counterparty_reference
),

book as (
    select
        count(case when is_foundation and effective_maturity is null then 1 end) as sets_at_fixed_maturity,
        count(case when has_derivatives and counterparty_type in ('non_financial', 'pension') then 1 end)
            as sets_at_low_alpha,
        count(alpha_addon_base) as sets_with_addon,
        count(case when is_margined then 1 end) as margined_sets
    from sets
),

dated_positions as (
    select
        positions.*,
        {{ saccr.saccr_residual_years('positions') }} as residual_years
    from {{ ref('saccr_book_sft_positions') }} as positions
    cross join {{ ref('saccr_rules') }} as rules
),

-- CRE56.9-56.11 come to this: the floors are met where what was received, each part divided by
-- 1 + its floor, is worth no less than what was given, divided likewise.
financing as (
    select
        positions.netting_set_id,
        bool_or(positions.transaction_type = 'margin_loan') as has_margin_loan,
        min(case when positions.is_given and positions.collateral_type = 'cash' then positions.currency end)
            as first_currency_lent,
        max(case when positions.is_given and positions.collateral_type = 'cash' then positions.currency end)
            as last_currency_lent,
        bool_or(not positions.is_given and floors.haircut_floor > 0) as holds_floored_security,
        round(
            sum(
                case when positions.is_given then -1 else 1 end * positions.market_value * rates.rate
                / (1 + coalesce(floors.haircut_floor, 0))
            ),
            2
        ) as surplus_over_floors
    from dated_positions as positions
    cross join {{ ref('saccr_rules') }} as rules
    left join {{ ref('saccr_rates') }} as rates on positions.currency = rates.currency
    left join {{ ref('saccr_haircut_floors') }} as floors
        on
            rules.regime = floors.regime
            and positions.collateral_type = floors.collateral_type
            and coalesce(positions.residual_years, 1e9) > coalesce(floors.years_over, -1)
            and coalesce(positions.residual_years, 1e9) <= coalesce(floors.years_up_to, 1e9)
    group by positions.netting_set_id
),

set_rows as (
    select
        sets.*,
        book.sets_at_fixed_maturity,
        financing.has_margin_loan,
        financing.holds_floored_security and financing.surplus_over_floors < 0 as is_below_floors,
        coalesce(
            nullif(financing.first_currency_lent, sets.home_currency),
            nullif(financing.last_currency_lent, sets.home_currency)
        ) as foreign_currency_lent
    from sets
    cross join book
    left join financing on sets.netting_set_id = financing.netting_set_id
    where sets.is_financing or sets.bears_cva_capital
),

whole_book as (
    select
        'CCR061' as code,
        'netting_sets' as table_name,
        'alpha_addon_base' as field_name,
        'an amount, or 0 where no add-on is due' as expected_value,
        'The lower alpha applies to ' || {{ saccr.saccr_count_of('book.sets_at_low_alpha', 'set') }}
        || ', but no set gives the add-on that goes with it. Give the amount, or 0 where none is due.' as detail
    from book
    cross join {{ ref('saccr_rules') }} as rules
    where
        book.sets_at_low_alpha > 0 and book.sets_with_addon = 0
        and rules.alpha_addon_share > 0 and rules.method <> 'oem'

    union all
    select
        'CCR067', 'collateral', null, 'the collateral held and posted',
        'The book has ' || {{ saccr.saccr_count_of('margined_sets', 'margined set') }}
        || ' and no collateral at all. Supply what is held and posted: margin that the bank posted raises its exposure.'
    from book
    where margined_sets > 0 and not exists (select 1 from {{ ref('saccr_book_collateral') }})
)

{% call saccr.saccr_row_findings('netting_sets', 'set_rows', netting_set='netting_set_id') %}
    case when entity_type = 'individual' and foreign_currency_lent is not null and own_risk_weight is null
        then 'CCR062 counterparty_reference: '
        || 'Expected a risk_weight that allows for the loan in ' || foreign_currency_lent || '.' end,
    case when is_foundation and bears_cva_capital and sets_at_fixed_maturity > 0
        then 'CCR064 bears_cva_capital: Expected effective_maturity on every foundation IRB set, or no cap on any.' end,
    case when has_margin_loan and named_agreement_id is null and not receives_no_margin
        then 'CCR065 margin_agreement_id: '
        || 'Expected the agreement that says how often it is margined, or is_margined false.' end,
    case when is_below_floors and entity_type in ('corporate', 'individual') and clearing_role = 'bilateral'
        then 'CCR066 counterparty_reference: Expected collateral above the floors, or a supervised counterparty.' end,
{% endcall %}

union all

select code, table_name, null, field_name, expected_value, null, null, null, null, detail
from whole_book
