-- What gets no figure: whatever an error touches, and whatever depends on that through a shared
-- agreement (Art. 275(3)), incurred CVA (Art. 273(6)) or the cap at a CCP (Art. 303(2)).

with errors as (
    select distinct
        findings.table_name,
        findings.netting_set_id,
        findings.margin_agreement_id,
        findings.counterparty_reference,
        case when findings.table_name = 'failed_trades' then findings.row_key end as failed_trade_id,
        case when findings.table_name = 'default_fund_contributions' then findings.row_key end as contribution_id
    from {{ ref('saccr_input_findings') }} as findings
    cross join {{ ref('saccr_input_gate') }} as gate
    where findings.severity = 'ERROR' and gate.error_count > 0
),

faulty_counterparties as (
    select distinct counterparty_reference from errors where table_name = 'counterparties'
),

touched_sets as (
    select netting_set_id from errors where netting_set_id is not null
    union
    select links.netting_set_id
    from {{ ref('saccr_agreement_links') }} as links
    inner join errors on links.margin_agreement_id = errors.margin_agreement_id
    union
    select sets.netting_set_id
    from {{ ref('saccr_stated_sets') }} as sets
    inner join faulty_counterparties on sets.counterparty_reference = faulty_counterparties.counterparty_reference
    union
    select sets.netting_set_id
    from {{ ref('saccr_stated_sets') }} as sets
    inner join faulty_counterparties on sets.ccp_reference = faulty_counterparties.counterparty_reference
),

-- Any link counts, live or not: the error may be in the very flag that decides it.
with_sharing_sets as (
    select netting_set_id from touched_sets
    union
    select sharing.netting_set_id
    from touched_sets
    inner join {{ ref('saccr_agreement_links') }} as links on touched_sets.netting_set_id = links.netting_set_id
    inner join {{ ref('saccr_agreement_links') }} as sharing on links.margin_agreement_id = sharing.margin_agreement_id
),

touched_counterparties as (
    select
        sets.counterparty_reference,
        not sets.is_financing or sets.has_derivatives as is_through_derivatives
    from {{ ref('saccr_stated_sets') }} as sets
    inner join with_sharing_sets on sets.netting_set_id = with_sharing_sets.netting_set_id
    union
    select counterparty_reference, false as is_through_derivatives
    from errors
    where table_name in ('counterparties', 'default_fund_contributions')
    union
    select counterparty_reference, true as is_through_derivatives
    from errors
    where table_name = 'netting_sets' and netting_set_id is null
),

-- Counterparties with one figure that spans their sets.
pooled as (
    select
        touched.counterparty_reference,
        bool_or(counterparties.is_qccp and funds.ccp_reference is not null) as has_ccp_cap,
        bool_or(
            (counterparties.incurred_cva > 0 or counterparties.incurred_cva_of_sets is not null)
            and touched.is_through_derivatives
        ) as has_incurred_cva
    from touched_counterparties as touched
    inner join {{ ref('saccr_counterparty_terms') }} as counterparties
        on touched.counterparty_reference = counterparties.counterparty_reference
    left join {{ ref('saccr_book_default_fund_contributions') }} as funds
        on touched.counterparty_reference = funds.ccp_reference
    group by touched.counterparty_reference
),

sets_without_figure as (
    select netting_set_id from with_sharing_sets
    union
    select sets.netting_set_id
    from {{ ref('saccr_stated_sets') }} as sets
    inner join pooled on sets.counterparty_reference = pooled.counterparty_reference
    where pooled.has_ccp_cap or (pooled.has_incurred_cva and not sets.is_financing)
),

withheld as (
    select distinct
        'netting_sets' as table_name,
        sets_without_figure.netting_set_id as row_key,
        sets.counterparty_reference
    from sets_without_figure
    left join {{ ref('saccr_stated_sets') }} as sets on sets_without_figure.netting_set_id = sets.netting_set_id

    union all

    select distinct
        'default_fund_contributions' as table_name,
        contribution_id as row_key,
        ccp_reference as counterparty_reference
    from {{ ref('saccr_book_default_fund_contributions') }}
    where
        ccp_reference is null
        or ccp_reference in (select pooled.counterparty_reference from pooled where pooled.has_ccp_cap)
        or contribution_id is null
        or contribution_id in (select errors.contribution_id from errors)
        or ccp_reference in (select faulty.counterparty_reference from faulty_counterparties as faulty)

    union all

    select distinct
        'failed_trades' as table_name,
        failed_trade_id as row_key,
        counterparty_reference
    from {{ ref('saccr_book_failed_trades') }}
    where
        failed_trade_id is null
        or failed_trade_id in (select errors.failed_trade_id from errors)
        or counterparty_reference in (select faulty.counterparty_reference from faulty_counterparties as faulty)
)

-- What the scope leaves out has no figure to lose.
select withheld.*
from withheld
where not exists (
    select 1 from {{ ref('saccr_bookings') }} as bookings
    where
        bookings.reason is not null
        and bookings.table_name = withheld.table_name
        and bookings.row_key = withheld.row_key
)

{% if saccr.saccr_wants('cva') %}
union all

-- A faulty hedge costs its counterparty no default-risk figure, so the row names none.
select distinct 'cva_hedges', row_key, cast(null as string)
from {{ ref('saccr_input_findings') }}
where table_name = 'cva_hedges' and severity = 'ERROR'
{% endif %}
