select
    sets.netting_set_id,
    sets.original_netting_set_id,
    sets.counterparty_reference,
    sets.trade_count,
    sets.is_margined,
    sets.margin_agreement_id,
    cast(sets.mpor_days as int) as mpor_days,
    sets.margin_threshold,
    sets.minimum_transfer_amount,
    sets.v_net,
    case when sets.is_margined_run then sets.c_margined else sets.c_unmargined end as c_net,
    case when sets.is_margined_run then sets.nica_margined else sets.nica_unmargined end as nica,
    sets.rc_margined,
    sets.rc_unmargined,
    case when sets.is_margined_run then sets.rc_margined else sets.rc_unmargined end as rc,
    sets.addon_margined,
    sets.addon_unmargined,
    case when sets.is_margined_run then sets.addon_margined else sets.addon_unmargined end as addon_aggregate,
    case when sets.is_margined_run then sets.multiplier_margined else sets.multiplier_unmargined end as pfe_multiplier,
    case
        when sets.is_margined_run then sets.multiplier_margined * sets.addon_margined
        else sets.multiplier_unmargined * sets.addon_unmargined
    end as pfe_addon,
    sets.alpha,
    sets.alpha_addon,
    sets.ead_margined,
    sets.ead_unmargined,
    sets.ead_basis,
    sets.ead_ccr,
    case when sets.is_wrong_way then rules.wrong_way_lgd end as wwr_lgd_override
from {{ saccr.saccr_published('saccr_exposure_values') }} as sets
cross join {{ saccr.saccr_published('saccr_rules') }} as rules
