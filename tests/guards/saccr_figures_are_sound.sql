-- No figure is null, negative or non-finite where it may not be, and no EAD passes its cap.
-- A sum skips nulls, so each level is tested and not just the last.

select
    'trade' as subject,
    trade_id as id
from {{ ref('saccr_trade_measures') }}
where not {{ saccr.saccr_is_sound(
    ['adjusted_notional', 'unmargined_maturity_factor'], ['mtm_value', 'supervisory_delta']
) }}

union all
select 'hedging set', cast(hedging_set_key as string)
from {{ ref('saccr_hedging_set_addons') }}
where not {{ saccr.saccr_is_sound(['addon_unmargined', 'addon_margined']) }}

union all
select 'collateral', collateral_id
from {{ ref('saccr_collateral_values') }}
where not {{ saccr.saccr_is_sound(['market_value', 'asset_haircut'], ['margined_value', 'unmargined_value']) }}

union all
select 'financing position', position_id
from {{ ref('saccr_financing_positions') }}
where not {{ saccr.saccr_is_sound(['market_value', 'asset_haircut', 'currency_haircut']) }}

union all
select 'netting set', netting_set_id
from {{ ref('saccr_exposure_values') }}
where
    not {{ saccr.saccr_is_sound(['rc_unmargined', 'addon_unmargined', 'multiplier_unmargined', 'ead_ccr'], ['v_net']) }}
    or (is_margined_run and not {{ saccr.saccr_is_sound(['rc_margined', 'addon_margined', 'multiplier_margined']) }})
    or (ead_basis <> 'jump_to_default' and ead_ccr > ead_unmargined)

union all
select 'IRB weight', netting_set_id
from {{ ref('saccr_irb_weights') }}
where not {{ saccr.saccr_is_sound(['pd', 'lgd', 'maturity', 'risk_weight']) }}

union all
select 'exposure', netting_set_id
from {{ ref('saccr_weighted_sets') }}
where not {{ saccr.saccr_is_sound(['drawn_amount', 'risk_weight', 'rwa', 'rwa_standardised']) }}

union all
select 'exposure', exposure_reference
from {{ ref('saccr_other_exposures') }}
where not {{ saccr.saccr_is_sound(['drawn_amount', 'risk_weight', 'rwa']) }}
