-- Every netting set, item of collateral, financing position, default fund and failed trade that is
-- in scope and not in quarantine reaches the results once.

with counts as (
    select
        'weighted sets' as subject,
        (select count(*) from {{ ref('saccr_gated_sets') }})
        + (select count(distinct netting_set_id) from {{ ref('saccr_financing_positions') }}) as expected,
        (select count(*) from {{ ref('saccr_weighted_sets') }}) as found

    union all
    select
        'collateral',
        (
            select count(*)
            from {{ ref('saccr_book_collateral') }} as items
            left join {{ ref('saccr_agreement_scopes') }} as scopes
                on items.margin_agreement_id = scopes.margin_agreement_id
            where {{ saccr.saccr_is_accepted('netting_sets', 'coalesce(items.netting_set_id, scopes.home_set_id)') }}
        ),
        (select count(*) from {{ ref('saccr_collateral_values') }})

    union all
    select
        'financing positions',
        (
            select count(*) from {{ ref('saccr_book_sft_positions') }} as positions
            where {{ saccr.saccr_is_accepted('netting_sets', 'positions.netting_set_id') }}
        ),
        (select count(*) from {{ ref('saccr_financing_positions') }})

    union all
    select
        'default funds and failed trades',
        (
            select count(*) from {{ ref('saccr_book_default_fund_contributions') }} as funds
            where {{ saccr.saccr_is_accepted('default_fund_contributions', 'funds.contribution_id') }}
        ) + (
            select count(*) from {{ ref('saccr_book_failed_trades') }} as failed
            where {{ saccr.saccr_is_accepted('failed_trades', 'failed.failed_trade_id') }}
        ),
        (select count(*) from {{ ref('saccr_other_exposures') }})
)

select * from counts
where expected <> found
