-- Each trade against the other trades, its netting set and its margin agreement (Art. 272(4),
-- 274(4)). Every branch starts from what is wrong, so a sound book is not scanned again.

with faulty_sets as (
    select
        netting_set_id,
        {{ saccr.saccr_is_unknown('netting_set_id', ref('saccr_named_sets'), 'netting_set_id') }}
            as is_unknown,
        client_cleared_legs not in (0, leg_count) as is_cleared_in_part,
        2 * client_cleared_legs > leg_count as is_mostly_cleared
    from {{ ref('saccr_control_totals') }}
),

in_faulty_sets as (
    select {{ saccr.saccr_small_side('faulty_sets') }}
        faulty_sets.*,
        trades.trade_id,
        trades.source_line,
        trades.is_client_cleared
    from {{ ref('saccr_stated_trades') }} as trades
    inner join faulty_sets on trades.netting_set_id = faulty_sets.netting_set_id
    where faulty_sets.is_unknown or faulty_sets.is_cleared_in_part
),

with_own_terms as (
    select
        trades.trade_id,
        trades.netting_set_id,
        trades.source_line,
        trades.margin_agreement_id,
        trades.is_margined,
        sets.netting_set_id is not null as has_set,
        sets.margin_agreement_id as set_agreement_id,
        coalesce(trades.margin_agreement_id <> coalesce(sets.named_agreement_id, ''), false) as names_another,
        own_scope.is_shared as names_shared_agreement,
        set_scope.is_shared and sets.is_legally_enforceable as is_in_shared_set,
        {{ saccr.saccr_is_unknown(
            'trades.margin_agreement_id', ref('saccr_book_margin_agreements'), 'margin_agreement_id'
        ) }} as has_unknown_agreement
    from {{ ref('saccr_stated_trades') }} as trades
    left join {{ ref('saccr_stated_sets') }} as sets on trades.netting_set_id = sets.netting_set_id
    left join {{ ref('saccr_agreement_scopes') }} as own_scope
        on trades.margin_agreement_id = own_scope.margin_agreement_id
    left join {{ ref('saccr_agreement_scopes') }} as set_scope
        on sets.margin_agreement_id = set_scope.margin_agreement_id
    where trades.margin_agreement_id is not null or trades.is_margined is not null
),

with_own_counterparty as (
    select
        trades.trade_id,
        trades.netting_set_id,
        trades.source_line,
        trades.counterparty_reference,
        sets.counterparty_reference as set_counterparty
    from {{ ref('saccr_stated_trades') }} as trades
    inner join {{ ref('saccr_stated_sets') }} as sets on trades.netting_set_id = sets.netting_set_id
    where trades.counterparty_reference is not null and trades.counterparty_reference <> sets.counterparty_reference
),

lone_trades as (
    select
        trade_id,
        source_line,
        counterparty_reference,
        made_netting_set_id as netting_set_id,
        {{ saccr.saccr_is_unknown(
            'counterparty_reference', ref('saccr_book_counterparties'), 'counterparty_reference'
        ) }} as has_unknown_counterparty,
        made_netting_set_id in (
            select ids.netting_set_id from {{ ref('saccr_stated_sets') }} as ids
            group by ids.netting_set_id
            having count(*) > 1
        ) as is_id_taken
    from {{ ref('saccr_product_terms') }}
    where is_alone
),

legs as (
    select
        *,
        trade_id in (
            select made.trade_id from {{ ref('saccr_product_terms') }} as made
            where made.has_periods or made.digital_payoff is not null
        ) as is_split
    from {{ ref('saccr_trade_legs') }}
)

{% call saccr.saccr_row_findings('trades', 'legs', netting_set='netting_set_id') %}
    case when is_repeated then 'CCR114 trade_id: Expected one row for each trade_id and leg_id.' end,
    case when is_in_several_sets and not is_repeated
        then 'CCR117 netting_set_id: This leg is in {found}, and another of the same trade is not. '
        || 'Expected every leg of a trade in one netting set.' end,
    case when is_split and leg_id like '%#%'
        then 'CCR113 leg_id: The legs that are made from this trade are named with #. '
        || 'Expected a leg_id without it.' end,
{% endcall %}

union all

{% call saccr.saccr_row_findings('trades', 'in_faulty_sets', netting_set='netting_set_id') %}
    case when is_unknown then 'CCR115 netting_set_id: Expected a row of netting_sets.' end,
    case when is_cleared_in_part and is_client_cleared <> is_mostly_cleared
        then 'CCR117 is_client_cleared: Only some trades of this set are client-cleared. '
        || 'Expected the same flag on every trade of the set.' end,
{% endcall %}

union all

{% call saccr.saccr_row_findings('trades', 'with_own_terms', netting_set='netting_set_id') %}
    case when has_unknown_agreement then 'CCR115 margin_agreement_id: Expected a row of margin_agreements.' end,
    case when has_set and is_margined and not names_another and set_agreement_id is null
        then 'CCR117 is_margined: The trade is marked as margined, but falls under no agreement. '
        || 'Expected true only where the trade names an agreement of its own, or its set is margined.' end,
    case when has_set and names_another and (names_shared_agreement or is_in_shared_set)
        then 'CCR119 margin_agreement_id: With {found} on this trade, a shared agreement covers only part of a set. '
        || 'Expected an agreement that covers several sets to cover the whole of each.' end,
    case when not is_margined and is_in_shared_set
        then 'CCR119 is_margined: The trade is outside an agreement that its set shares with others. '
        || 'Expected an agreement that covers several sets to cover the whole of each.' end,
{% endcall %}

union all

{% call saccr.saccr_row_findings('trades', 'with_own_counterparty', netting_set='netting_set_id') %}
    case when counterparty_reference <> set_counterparty
        then 'CCR117 counterparty_reference: {found} is not the counterparty of the netting set. '
        || 'Expected ' || replace(set_counterparty, chr(10), ' ') || ', or a blank.' end,
{% endcall %}

union all

{% call saccr.saccr_row_findings('trades', 'lone_trades', netting_set='netting_set_id') %}
    case when has_unknown_counterparty then 'CCR115 counterparty_reference: Expected a row of counterparties.' end,
    case when is_id_taken
        then 'CCR120 netting_set_id: This trade has no netting set, and would take the id {found}, which is in use. '
        || 'Expected an id that no other netting set has.' end,
{% endcall %}
