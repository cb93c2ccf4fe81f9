{{ config(enabled=saccr.saccr_wants_reports() and saccr.saccr_wants('leverage'), materialized='ephemeral') }}

-- Our rows of C 47.00 (Art. 429a-429e). Each amount is gross, and each relief a negative row, taken once.
-- Replacement cost is worked back: first without the independent collateral received, then without the
-- variation margin too. Collateral that is posted stays in it. An exempt CCP leg has no other relief.

with received as (
    select * from {{ ref('saccr_leverage_collateral') }}
    where not is_posted
),

held as (
    {{ saccr.saccr_net_collateral('received') }}
),

runs as (
    select
        sets.*,
        case when sets.basis = 'margined' then sets.uncalled_amount - sets.nica + coalesce(held.nica_margined, 0) end
            as uncalled,
        coalesce(case when sets.basis = 'margined' then held.nica_margined else held.nica_unmargined end, 0)
            as nica_held,
        coalesce(case when sets.basis = 'margined' then held.c_margined else held.c_unmargined end, 0) as c_held
    from {{ ref('saccr_leverage_derivatives') }} as sets
    left join held on sets.netting_set_key = held.netting_set_key
),

-- Under a shared agreement a set has only a share of the cost, so all that is below its value is put down to margin.
derivatives as (
    select
        netting_set_id,
        alpha * addon as gross_addon,
        alpha * case when basis = 'shared_agreement' then rc else greatest(rc, v_net - c_net + nica_held, uncalled) end
            as rc_after_margin,
        alpha * case
            when basis = 'shared_agreement' then greatest(rc, v_net)
            else greatest(rc, v_net - c_net + greatest(c_held, nica_held), uncalled)
        end as gross_rc
    from runs
),

sets as (
    select
        sets.*,
        rules.method,
        coalesce(sets.exemption = 'client_clearing', false) as is_ccp_leg,
        coalesce(named.is_indemnifying_agent, false) as is_agent,
        derivatives.gross_addon,
        derivatives.rc_after_margin,
        case when rules.method = 'sa_ccr' then derivatives.gross_rc else sets.replacement_cost end as gross_rc
    from {{ ref('saccr_leverage_sets') }} as sets
    cross join {{ ref('saccr_rules') }} as rules
    inner join {{ ref('saccr_return_sets') }} as stated on sets.netting_set_id = stated.netting_set_id
    left join {{ ref('saccr_book_netting_sets') }} as named on stated.original_netting_set_id = named.netting_set_id
    left join derivatives on sets.netting_set_id = derivatives.netting_set_id
),

entries as (
    select 'sft assets' as row_member, sft_assets as exposure from sets
    union all
    select case when is_agent then 'sft agent' else 'sft addon' end, sft_addon from sets
    union all
    select 'sft exempt', -sft_assets - sft_addon from sets where is_ccp_leg
    union all
    select case when method = 'oem' then 'oem' else method || ' rc' end, gross_rc from sets
    union all
    select case when method = 'oem' then 'oem' else method || ' addon' end, gross_addon from sets
    union all
    select case when method = 'oem' then 'oem exempt' else method || ' exempt rc' end, -gross_rc
    from sets
    where is_ccp_leg
    union all
    select case when method = 'oem' then 'oem exempt' else method || ' exempt addon' end, -gross_addon
    from sets
    where is_ccp_leg
    union all
    select method || ' variation margin', rc_after_margin - gross_rc from sets where not is_ccp_leg
    union all
    select method || ' client collateral', replacement_cost - rc_after_margin from sets where not is_ccp_leg
    union all
    select method || ' client multiplier', potential_exposure - gross_addon from sets where not is_ccp_leg
    union all
    select 'written', protection_written from sets where not is_ccp_leg
    union all
    select 'bought', -greatest(protection_offset, 0) from sets where not is_ccp_leg
    union all
    select 'intragroup', -exempt_exposure from sets where exemption = 'intragroup'
    union all
    -- A book with no netting set still has the return.
    select 'written', 0
),

summed as (
    select
        'measured' as scope,
        row_member,
        sum(exposure) as exposure
    from entries
    group by row_member
)

{{ saccr.saccr_as_figures('summed', ['exposure']) }}
