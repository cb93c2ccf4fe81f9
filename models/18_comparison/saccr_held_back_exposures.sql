-- The exposures of either run that the other has in quarantine. They are missing there because of
-- an input error, so they are neither new nor gone.

{% for side, other in [('first', 'second'), ('second', 'first')] %}
    select exposures.exposure_reference
    from {{ saccr.saccr_in_run(side, ref('saccr_exposures')) }} as exposures
    left join {{ saccr.saccr_in_run(side, ref('saccr_netting_sets')) }} as sets
        on exposures.source_netting_set_id = sets.netting_set_id
    left join {{ saccr.saccr_in_run(side, ref('saccr_financing_exposures')) }} as financing
        on exposures.source_netting_set_id = financing.netting_set_id
    inner join {{ saccr.saccr_in_run(other, ref('saccr_quarantined')) }} as held
        on
            coalesce(
                'set__' || coalesce(sets.original_netting_set_id, financing.original_netting_set_id),
                exposures.exposure_reference
            )
            = case held.table_name
                when 'netting_sets' then 'set__'
                when 'default_fund_contributions' then 'df__'
                when 'failed_trades' then 'settlement__'
            end || held.row_key
    {{ 'union' if not loop.last }}
{% endfor %}
