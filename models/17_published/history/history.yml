# Written by: scripts/run python -m saccr.manual.history
models:
- name: saccr_counterparties_history
  config:
    access: public
    contract:
      enforced: true
  description: '`saccr_counterparties` of each run in the history. In one run: one row per counterparty
    that has an exposure (Art. 273(6)).'
  columns:
  - name: run_id
    data_type: string
    description: Which run this is. Under dbt it is the command's `invocation_id`.
  - name: reporting_date
    data_type: date
    description: The date that every period is measured from (Art. 279b, 279c).
  - name: regime
    data_type: string
    description: 'The rules applied: `uk_crr`, `uk_basel31`, `eu_crr3` or `bcbs`.'
  - name: method
    data_type: string
    description: '`sa_ccr` (Art. 274), `simplified` (Art. 281) or `oem` (Art. 282).'
  - name: legal_entities
    data_type: string
    description: The group members in scope, sorted, with commas between; or `all` (Art. 6, 11).
  - name: counterparty_reference
    data_type: string
    description: The counterparty (Art. 273(6)).
  - name: name
    data_type: string
    description: As the book gives it.
  - name: entity_type
    data_type: string
    description: As the book gives it (Art. 112).
  - name: ead
    data_type: double
    description: The sum of `drawn_amount`, so after incurred CVA (Art. 273(6)).
  - name: rwa
    data_type: double
    description: Risk-weighted assets (Art. 113, 151).
  - name: rwa_standardised
    data_type: double
    description: RWA at standardised weights, for the output floor (Art. 92).
  - name: is_complete
    data_type: boolean
    description: False if any of the counterparty's business is in quarantine.
- name: saccr_cva_counterparties_history
  config:
    access: public
    contract:
      enforced: true
  description: '`saccr_cva_counterparties` of each run in the history. In one run: one row per counterparty
    with a covered set: its stand-alone charge, and its part of CVA capital (Art. 384).'
  columns:
  - name: run_id
    data_type: string
    description: Which run this is. Under dbt it is the command's `invocation_id`.
  - name: reporting_date
    data_type: date
    description: The date that every period is measured from (Art. 279b, 279c).
  - name: regime
    data_type: string
    description: 'The rules applied: `uk_crr`, `uk_basel31`, `eu_crr3` or `bcbs`.'
  - name: method
    data_type: string
    description: '`sa_ccr` (Art. 274), `simplified` (Art. 281) or `oem` (Art. 282).'
  - name: legal_entities
    data_type: string
    description: The group members in scope, sorted, with commas between; or `all` (Art. 6, 11).
  - name: counterparty_reference
    data_type: string
    description: The counterparty.
  - name: sector
    data_type: string
    description: '`cva_sector`, or the one that its entity type gives.'
  - name: cqs
    data_type: int
    description: The credit quality step; null if unrated.
  - name: risk_weight
    data_type: double
    description: The CVA weight (Art. 384(2)).
  - name: ead
    data_type: double
    description: The exposure of its covered sets, before incurred CVA.
  - name: scva
    data_type: double
    description: The stand-alone charge. Under the old method, weight x M x discounted EAD.
  - name: single_name_hedges
    data_type: double
    description: 'SNH: what its hedges offset.'
  - name: hedge_misalignment
    data_type: double
    description: 'HMA: what its hedges on other names leave, as a square.'
  - name: capital_contribution
    data_type: double
    description: Its part of the capital. The parts add up, and each moves with the rest of the book.
      Index hedges are shared by `scva`.
  - name: is_complete
    data_type: boolean
    description: False if any of its exposures is in quarantine.
- name: saccr_cva_totals_history
  config:
    access: public
    contract:
      enforced: true
  description: '`saccr_cva_totals` of each run in the history. In one run: one row: CVA capital, and its
    sum with default risk (Art. 92, 384, 385).'
  columns:
  - name: run_id
    data_type: string
    description: Which run this is. Under dbt it is the command's `invocation_id`.
  - name: reporting_date
    data_type: date
    description: The date that every period is measured from (Art. 279b, 279c).
  - name: regime
    data_type: string
    description: 'The rules applied: `uk_crr`, `uk_basel31`, `eu_crr3` or `bcbs`.'
  - name: method
    data_type: string
    description: '`sa_ccr` (Art. 274), `simplified` (Art. 281) or `oem` (Art. 282).'
  - name: legal_entities
    data_type: string
    description: The group members in scope, sorted, with commas between; or `all` (Art. 6, 11).
  - name: cva_method
    data_type: string
    description: '`basic` or `simplified`, as `saccr_cva_method` gives it.'
  - name: version
    data_type: string
    description: '`reduced`, `full` where a hedge counts, `standardised` for the old method, or `simplified`.'
  - name: counterparty_count
    data_type: bigint
    description: The counterparties that have a covered set.
  - name: ead
    data_type: double
    description: The exposure of the covered sets, before incurred CVA.
  - name: scva
    data_type: double
    description: The sum of the stand-alone charges (Art. 384(2)).
  - name: single_name_hedges
    data_type: double
    description: The sum of SNH (Art. 384(2)).
  - name: index_hedges
    data_type: double
    description: IH (Art. 384(2)).
  - name: k_reduced
    data_type: double
    description: The root with no hedges, before the scale of 0.65 or 2.33.
  - name: k_hedged
    data_type: double
    description: The root with hedges, before that scale.
  - name: covered_rwa
    data_type: double
    description: The default-risk RWA of the covered sets, on which the simplified method rests (Art.
      385).
  - name: uncleared_notional
    data_type: double
    description: Of the derivatives that no CCP clears, which limits the simplified method under `uk_basel31`
      and `bcbs`.
  - name: transitional_scalar
    data_type: double
    description: The UK's discount scalar, or 1 (CVA Risk 7.1(2)).
  - name: capital
    data_type: double
    description: The own funds requirement for CVA risk.
  - name: rwa
    data_type: double
    description: 12.5 x capital (Art. 92(6)(b)).
  - name: capital_with_exempt
    data_type: double
    description: The capital if the sets with a `cva_exemption` were covered too (Art. 382(4b)).
  - name: exempt_capital
    data_type: double
    description: 'What those sets would add: `capital_with_exempt` less `capital`.'
  - name: default_risk_rwa
    data_type: double
    description: '`saccr_totals.rwa`.'
  - name: combined_rwa
    data_type: double
    description: Default risk and CVA together.
  - name: combined_rwa_standardised
    data_type: double
    description: The same at standardised weights (Art. 92(5)).
  - name: combined_rwa_floored
    data_type: double
    description: 'max(combined RWA, factor x its standardised twin). Indicative: the real floor bites
      on the whole firm (Art. 92(3)).'
  - name: is_complete
    data_type: boolean
    description: False if an input error kept anything out of the run.
- name: saccr_exposures_history
  config:
    access: public
    contract:
      enforced: true
  description: '`saccr_exposures` of each run in the history. In one run: one row per thing that bears
    capital: a derivative or securities financing set, a default fund contribution or a failed trade (Art.
    92).'
  columns:
  - name: run_id
    data_type: string
    description: Which run this is. Under dbt it is the command's `invocation_id`.
  - name: reporting_date
    data_type: date
    description: The date that every period is measured from (Art. 279b, 279c).
  - name: regime
    data_type: string
    description: 'The rules applied: `uk_crr`, `uk_basel31`, `eu_crr3` or `bcbs`.'
  - name: method
    data_type: string
    description: '`sa_ccr` (Art. 274), `simplified` (Art. 281) or `oem` (Art. 282).'
  - name: legal_entities
    data_type: string
    description: The group members in scope, sorted, with commas between; or `all` (Art. 6, 11).
  - name: exposure_reference
    data_type: string
    description: '`ccr__<netting set>`, `sft__<netting set>`, `df__<contribution>` or `settlement__<failed
      trade>`.'
  - name: risk_type
    data_type: string
    description: '`CCR_DERIVATIVE` (Art. 274), `CCR_SFT` (Art. 220, 223), `CCR_DEFAULT_FUND` (Art. 307)
      or `SETTLEMENT` (Art. 378, 379).'
  - name: ccr_method
    data_type: string
    description: '`sa_ccr`, `simplified` or `oem` (Art. 273); else `comprehensive`, `default_fund`, `dvp`
      or `free_delivery`.'
  - name: source_netting_set_id
    data_type: string
    description: The netting set after the gates; null for a default fund or failed trade (Art. 272(4)).
  - name: counterparty_reference
    data_type: string
    description: The counterparty (Art. 273(6)).
  - name: drawn_amount
    data_type: double
    description: The exposure value that is weighted, after incurred CVA. At a QCCP's default fund, the
      pre-funded part (Art. 273(6), 308).
  - name: incurred_cva
    data_type: double
    description: The write-down taken off this exposure (Art. 273(6)).
  - name: exposure_class
    data_type: string
    description: The entity type, with a QCCP as `institution`, another CCP as `corporate` and an individual
      as `retail`; or `defaulted` (Art. 107(2), 112).
  - name: clearing_role
    data_type: string
    description: '`bilateral`, `member`, `facing_client`, `client_protected`, `client_joint_default`,
      `client_unassessed` or `client_unprotected` (Art. 304-306).'
  - name: approach
    data_type: string
    description: '`standardised`, `foundation_irb` or `advanced_irb`, as applied (Art. 107).'
  - name: risk_weight
    data_type: double
    description: As a fraction (Art. 113, 153, 305, 306, 308, 378).
  - name: supporting_factor
    data_type: double
    description: The SME factor, else 1 (Art. 501).
  - name: rwa
    data_type: double
    description: Drawn amount x risk weight x supporting factor (Art. 113(2), 151).
  - name: rwa_standardised
    data_type: double
    description: RWA at standardised weights, for the output floor (Art. 92).
  - name: pd
    data_type: double
    description: Under IRB, after its floor (Art. 160).
  - name: lgd
    data_type: double
    description: Under IRB, after its floor; 1 on any specific wrong-way set (Art. 161, 291(5)(c)).
  - name: maturity
    data_type: double
    description: Under IRB, M in years (Art. 162).
  - name: regulatory_reference
    data_type: string
    description: The article that gave the risk weight.
- name: saccr_large_exposures_history
  config:
    access: public
    contract:
      enforced: true
  description: '`saccr_large_exposures` of each run in the history. In one run: one row per group of connected
    clients, against Tier 1. It lacks loans, securities and issuers, so it can show a breach but never
    compliance (Art. 392, 395).'
  columns:
  - name: run_id
    data_type: string
    description: Which run this is. Under dbt it is the command's `invocation_id`.
  - name: reporting_date
    data_type: date
    description: The date that every period is measured from (Art. 279b, 279c).
  - name: regime
    data_type: string
    description: 'The rules applied: `uk_crr`, `uk_basel31`, `eu_crr3` or `bcbs`.'
  - name: method
    data_type: string
    description: '`sa_ccr` (Art. 274), `simplified` (Art. 281) or `oem` (Art. 282).'
  - name: legal_entities
    data_type: string
    description: The group members in scope, sorted, with commas between; or `all` (Art. 6, 11).
  - name: group_id
    data_type: string
    description: The `connected_group_id`, or the counterparty if it has none.
  - name: counterparty_count
    data_type: bigint
    description: The members that have an exposure.
  - name: exposure
    data_type: double
    description: Derivatives before incurred CVA, financing, default funds and failed trades, with no
      risk weight (Art. 390).
  - name: tier1
    data_type: double
    description: As given.
  - name: share_of_tier1
    data_type: double
    description: Exposure / Tier 1.
  - name: limited_exposure
    data_type: double
    description: The part that is not exempt (Art. 400).
  - name: non_institution_exposure
    data_type: double
    description: The part of that with members that are no institutions (Art. 395(1)).
  - name: limit_amount
    data_type: double
    description: The group's limit (Art. 395(1)).
  - name: is_large
    data_type: boolean
    description: The exposure is 10% of Tier 1 or more, exempt or not (Art. 392).
  - name: reaches_reportable_amount
    data_type: boolean
    description: It is EUR 300m or GBP 260m or more, which a consolidated return also lists (Art. 394(1)).
  - name: is_exempt
    data_type: boolean
    description: All of the exposure is exempt from the limit (Art. 400).
  - name: is_breach
    data_type: boolean
    description: This business alone is above the limit. False does not show compliance.
  - name: is_complete
    data_type: boolean
    description: False if a member's exposure is in quarantine.
  - name: caveat
    data_type: string
    description: What the figure cannot show.
- name: saccr_leverage_exposures_history
  config:
    access: public
    contract:
      enforced: true
  description: '`saccr_leverage_exposures` of each run in the history. In one run: one row per netting
    set: its part of the leverage exposure measure (Art. 429).'
  columns:
  - name: run_id
    data_type: string
    description: Which run this is. Under dbt it is the command's `invocation_id`.
  - name: reporting_date
    data_type: date
    description: The date that every period is measured from (Art. 279b, 279c).
  - name: regime
    data_type: string
    description: 'The rules applied: `uk_crr`, `uk_basel31`, `eu_crr3` or `bcbs`.'
  - name: method
    data_type: string
    description: '`sa_ccr` (Art. 274), `simplified` (Art. 281) or `oem` (Art. 282).'
  - name: legal_entities
    data_type: string
    description: The group members in scope, sorted, with commas between; or `all` (Art. 6, 11).
  - name: exposure_reference
    data_type: string
    description: As in `saccr_exposures`.
  - name: netting_set_id
    data_type: string
    description: The set, after the gates.
  - name: counterparty_reference
    data_type: string
    description: The counterparty.
  - name: replacement_cost
    data_type: double
    description: Alpha x RC, after cash variation margin (Art. 429c).
  - name: potential_exposure
    data_type: double
    description: Alpha x the add-on. Only a client cleared at a QCCP has a multiplier (Art. 429c(5)).
  - name: protection_written
    data_type: double
    description: The notional of credit protection written, less losses in its value (Art. 429d(2)).
  - name: protection_offset
    data_type: double
    description: The part of that which bought protection offsets (Art. 429d(3)).
  - name: sft_assets
    data_type: double
    description: Cash lent, less the payables that may net (Art. 429b).
  - name: sft_addon
    data_type: double
    description: Given less received, with no haircuts (Art. 429e).
  - name: exempt_exposure
    data_type: double
    description: What an exemption takes off again (Art. 429a).
  - name: exemption
    data_type: string
    description: '`client_clearing`, `intragroup` or null.'
  - name: exposure
    data_type: double
    description: The parts above, less the offset and the exempt amount.
- name: saccr_leverage_totals_history
  config:
    access: public
    contract:
      enforced: true
  description: '`saccr_leverage_totals` of each run in the history. In one run: one row: what derivatives
    and securities financing add to the leverage exposure measure. The rest of the balance sheet is not
    in it (Art. 429).'
  columns:
  - name: run_id
    data_type: string
    description: Which run this is. Under dbt it is the command's `invocation_id`.
  - name: reporting_date
    data_type: date
    description: The date that every period is measured from (Art. 279b, 279c).
  - name: regime
    data_type: string
    description: 'The rules applied: `uk_crr`, `uk_basel31`, `eu_crr3` or `bcbs`.'
  - name: method
    data_type: string
    description: '`sa_ccr` (Art. 274), `simplified` (Art. 281) or `oem` (Art. 282).'
  - name: legal_entities
    data_type: string
    description: The group members in scope, sorted, with commas between; or `all` (Art. 6, 11).
  - name: replacement_cost
    data_type: double
    description: Alpha x RC, after cash variation margin (Art. 429c).
  - name: potential_exposure
    data_type: double
    description: Alpha x the add-on. Only a client cleared at a QCCP has a multiplier (Art. 429c(5)).
  - name: protection_written
    data_type: double
    description: The notional of credit protection written, less losses in its value (Art. 429d(2)).
  - name: protection_offset
    data_type: double
    description: The part of that which bought protection offsets (Art. 429d(3)).
  - name: sft_assets
    data_type: double
    description: Cash lent, less the payables that may net (Art. 429b).
  - name: sft_addon
    data_type: double
    description: Given less received, with no haircuts (Art. 429e).
  - name: exempt_exposure
    data_type: double
    description: What an exemption takes off again (Art. 429a).
  - name: exposure
    data_type: double
    description: The parts above, less the offset and the exempt amount.
  - name: is_complete
    data_type: boolean
    description: False if an input error kept anything out of the run.
- name: saccr_measures_history
  config:
    access: public
    contract:
      enforced: true
  description: '`saccr_measures` of each run in the history. In one run: one row per headline figure of
    the measures that the run has. The summary, `compare`, `what-if` and the report show these (Art. 273a,
    384, 395, 429).'
  columns:
  - name: run_id
    data_type: string
    description: Which run this is. Under dbt it is the command's `invocation_id`.
  - name: reporting_date
    data_type: date
    description: The date that every period is measured from (Art. 279b, 279c).
  - name: regime
    data_type: string
    description: 'The rules applied: `uk_crr`, `uk_basel31`, `eu_crr3` or `bcbs`.'
  - name: method
    data_type: string
    description: '`sa_ccr` (Art. 274), `simplified` (Art. 281) or `oem` (Art. 282).'
  - name: legal_entities
    data_type: string
    description: The group members in scope, sorted, with commas between; or `all` (Art. 6, 11).
  - name: position
    data_type: int
    description: The order in which to show them.
  - name: measure
    data_type: string
    description: '`cva`, `leverage`, `large_exposures` or `size_test`.'
  - name: figure
    data_type: string
    description: Its name within the measure.
  - name: label
    data_type: string
    description: For people to read.
  - name: unit
    data_type: string
    description: '`amount`, `count`, `share`, or `flag` for 1 and 0.'
  - name: value
    data_type: double
    description: The figure.
  - name: is_complete
    data_type: boolean
    description: False if an input error kept anything out of the run.
  - name: caveat
    data_type: string
    description: What the figure cannot show, if anything.
- name: saccr_netting_sets_history
  config:
    access: public
    contract:
      enforced: true
  description: '`saccr_netting_sets` of each run in the history. In one run: one row per netting set of
    derivatives after the gates. A column with no `_margined` or `_unmargined` ending shows the calculation
    that decided the figure (Art. 274-278).'
  columns:
  - name: run_id
    data_type: string
    description: Which run this is. Under dbt it is the command's `invocation_id`.
  - name: reporting_date
    data_type: date
    description: The date that every period is measured from (Art. 279b, 279c).
  - name: regime
    data_type: string
    description: 'The rules applied: `uk_crr`, `uk_basel31`, `eu_crr3` or `bcbs`.'
  - name: method
    data_type: string
    description: '`sa_ccr` (Art. 274), `simplified` (Art. 281) or `oem` (Art. 282).'
  - name: legal_entities
    data_type: string
    description: The group members in scope, sorted, with commas between; or `all` (Art. 6, 11).
  - name: netting_set_id
    data_type: string
    description: The netting set after the gates (Art. 272(4), 291(5)(a)). A carved-out trade's ends in
      `__split__<trade>`, `__wwr__<trade>` or both.
  - name: original_netting_set_id
    data_type: string
    description: The netting set as the book states it (Art. 272(4)).
  - name: counterparty_reference
    data_type: string
    description: The counterparty (Art. 273(6)).
  - name: trade_count
    data_type: bigint
    description: Trades, each counted once however many legs it has (Art. 285(3)(a)).
  - name: is_margined
    data_type: boolean
    description: The bank receives variation margin on some or all of the set (Art. 272(7a)).
  - name: margin_agreement_id
    data_type: string
    description: The set's own agreement, if it is margined under one (Art. 272(7)).
  - name: mpor_days
    data_type: int
    description: Margin period of risk in business days; the longest, if there are several (Art. 285).
  - name: margin_threshold
    data_type: double
    description: TH, summed over the set's agreements (Art. 275(2)).
  - name: minimum_transfer_amount
    data_type: double
    description: MTA, summed over the set's agreements (Art. 275(2)).
  - name: v_net
    data_type: double
    description: 'V: net market value (Art. 272(12)).'
  - name: c_net
    data_type: double
    description: 'C: net collateral after haircuts, positive when held. Under a shared agreement, the
      set''s own NICA (Art. 276, 278(3)).'
  - name: nica
    data_type: double
    description: The part of C that is not variation margin (Art. 272(12a)).
  - name: rc_margined
    data_type: double
    description: max(V - C, TH + MTA - NICA, 0), or the set's part of a shared agreement's (Art. 275(2)-(3)).
  - name: rc_unmargined
    data_type: double
    description: max(V - C, 0), with C as the unmargined calculation counts it (Art. 275(1)).
  - name: rc
    data_type: double
    description: Replacement cost (Art. 275).
  - name: addon_margined
    data_type: double
    description: The aggregate add-on of the margined calculation (Art. 278(1)).
  - name: addon_unmargined
    data_type: double
    description: The aggregate add-on of the unmargined calculation (Art. 278(1)).
  - name: addon_aggregate
    data_type: double
    description: The sum of the hedging sets' add-ons (Art. 278(1)).
  - name: pfe_multiplier
    data_type: double
    description: Between 0.05 and 1 (Art. 278(3)).
  - name: pfe_addon
    data_type: double
    description: 'PFE: multiplier x aggregate add-on (Art. 278(1)).'
  - name: alpha
    data_type: double
    description: 1.4, or 1 where the UK rules reduce it (Art. 274(2)).
  - name: alpha_addon
    data_type: double
    description: This year's share of the UK alpha add-on; it is in the EAD of both calculations (Art.
      274(2A)).
  - name: ead_margined
    data_type: double
    description: Alpha x (RC + PFE) in the margined calculation; null if there is none (Art. 274(2)).
  - name: ead_unmargined
    data_type: double
    description: 'The same with no margin agreement: the cap. Null where no cap applies (Art. 274(3)).'
  - name: ead_basis
    data_type: string
    description: 'What decided the figure: `unmargined`, `margined`, `capped` (Art. 274(3)), `shared_agreement`
      (Art. 275(3)), `sold_options` (Art. 274(5)), `unpaid_premium` (Art. 274(7)), `jump_to_default` (Art.
      291(5)) or `agency_cleared` (Art. 306(1)(c)).'
  - name: ead_ccr
    data_type: double
    description: The exposure value, before incurred CVA (Art. 274).
  - name: wwr_lgd_override
    data_type: double
    description: 1 on a set carved out for specific wrong-way risk, else null (Art. 291(5)(c)).
- name: saccr_quarantined_history
  config:
    access: public
    contract:
      enforced: true
  description: '`saccr_quarantined` of each run in the history. In one run: one row per netting set, default
    fund contribution or failed trade that has no figure because of an error (Art. 272(4), 307, 378).'
  columns:
  - name: run_id
    data_type: string
    description: Which run this is. Under dbt it is the command's `invocation_id`.
  - name: reporting_date
    data_type: date
    description: The date that every period is measured from (Art. 279b, 279c).
  - name: regime
    data_type: string
    description: 'The rules applied: `uk_crr`, `uk_basel31`, `eu_crr3` or `bcbs`.'
  - name: method
    data_type: string
    description: '`sa_ccr` (Art. 274), `simplified` (Art. 281) or `oem` (Art. 282).'
  - name: legal_entities
    data_type: string
    description: The group members in scope, sorted, with commas between; or `all` (Art. 6, 11).
  - name: table_name
    data_type: string
    description: The input table.
  - name: row_key
    data_type: string
    description: The id of the row.
  - name: counterparty_reference
    data_type: string
    description: The counterparty, where known.
- name: saccr_run_history
  config:
    access: public
    contract:
      enforced: true
  description: '`saccr_run` of each run in the history. In one run: one row: how these results were made
    (Art. 273).'
  columns:
  - name: run_id
    data_type: string
    description: Which run this is. Under dbt it is the command's `invocation_id`.
  - name: reporting_date
    data_type: date
    description: The date that every period is measured from (Art. 279b, 279c).
  - name: regime
    data_type: string
    description: 'The rules applied: `uk_crr`, `uk_basel31`, `eu_crr3` or `bcbs`.'
  - name: method
    data_type: string
    description: '`sa_ccr` (Art. 274), `simplified` (Art. 281) or `oem` (Art. 282).'
  - name: legal_entities
    data_type: string
    description: The group members in scope, sorted, with commas between; or `all` (Art. 6, 11).
  - name: reporting_currency
    data_type: string
    description: The currency of every amount (Art. 279b(3)).
  - name: on_error
    data_type: string
    description: '`stop` or `quarantine`.'
  - name: is_strict
    data_type: boolean
    description: Whether CCR012 and CCR013 were errors (Art. 291(5), 305).
  - name: cap_keeps_variation_margin
    data_type: boolean
    description: Whether the cap counted variation margin (Art. 274(3)).
  - name: has_reports
    data_type: boolean
    description: Whether the returns were built (Art. 430).
  - name: book
    data_type: string
    description: The book's folder, as given.
  - name: date_order
    data_type: string
    description: The reader's setting for dates, if given.
  - name: decimal_mark
    data_type: string
    description: The reader's setting for numbers, if given.
  - name: encoding
    data_type: string
    description: The reader's setting for text, if given.
  - name: version
    data_type: string
    description: The version of saccr, which fixes the models and the rule seeds.
  - name: format_version
    data_type: int
    description: The layout of this result file.
  - name: is_complete
    data_type: boolean
    description: 'False if errors were quarantined: the totals then leave something out.'
  - name: run_at
    data_type: timestamp
    description: When the run started, in UTC. No figure depends on it.
  - name: code_hash
    data_type: string
    description: A hash of saccr's models, macros and seeds. It changes with any edit to them.
  - name: day_count
    data_type: string
    description: 'How dates became years: `act_365_25` or `act_365` (Art. 279b, 279c).'
  - name: fail_on
    data_type: string
    description: The findings that were to count as errors, as given.
  - name: mapping
    data_type: string
    description: The mapping file, if given. `saccr_inputs` has its hash.
- name: saccr_size_test_history
  config:
    access: public
    contract:
      enforced: true
  description: '`saccr_size_test` of each run in the history. In one run: one row: the size of the derivatives
    business on the reporting date, and the simpler methods that it allows (Art. 273a).'
  columns:
  - name: run_id
    data_type: string
    description: Which run this is. Under dbt it is the command's `invocation_id`.
  - name: reporting_date
    data_type: date
    description: The date that every period is measured from (Art. 279b, 279c).
  - name: regime
    data_type: string
    description: 'The rules applied: `uk_crr`, `uk_basel31`, `eu_crr3` or `bcbs`.'
  - name: method
    data_type: string
    description: '`sa_ccr` (Art. 274), `simplified` (Art. 281) or `oem` (Art. 282).'
  - name: legal_entities
    data_type: string
    description: The group members in scope, sorted, with commas between; or `all` (Art. 6, 11).
  - name: long_value
    data_type: double
    description: The sum of the values of long trades (Art. 94(3)).
  - name: short_value
    data_type: double
    description: The same of short trades.
  - name: size_by_side
    data_type: double
    description: '|long| + |short|, as Art. 273a(3) has it since 2025.'
  - name: size_by_trade
    data_type: double
    description: The sum of |value| over the trades, as the older text has it.
  - name: size
    data_type: double
    description: By trade under the UK rules, and otherwise by side.
  - name: total_assets
    data_type: double
    description: As given.
  - name: share_of_assets
    data_type: double
    description: Size / total assets.
  - name: simplified_limit
    data_type: double
    description: The lower of the two thresholds of Art. 273a(1); 0 where the regime has no such method.
  - name: oem_limit
    data_type: double
    description: The same of Art. 273a(2).
  - name: may_use_simplified
    data_type: boolean
    description: The size is within the first limit on this date. Art. 273b looks at earlier months too.
  - name: may_use_oem
    data_type: boolean
    description: The size is within the second limit on this date.
  - name: is_complete
    data_type: boolean
    description: False if an input error kept anything out of the run.
- name: saccr_totals_history
  config:
    access: public
    contract:
      enforced: true
  description: '`saccr_totals` of each run in the history. In one run: one row: the whole counterparty
    charge (Art. 92).'
  columns:
  - name: run_id
    data_type: string
    description: Which run this is. Under dbt it is the command's `invocation_id`.
  - name: reporting_date
    data_type: date
    description: The date that every period is measured from (Art. 279b, 279c).
  - name: regime
    data_type: string
    description: 'The rules applied: `uk_crr`, `uk_basel31`, `eu_crr3` or `bcbs`.'
  - name: method
    data_type: string
    description: '`sa_ccr` (Art. 274), `simplified` (Art. 281) or `oem` (Art. 282).'
  - name: legal_entities
    data_type: string
    description: The group members in scope, sorted, with commas between; or `all` (Art. 6, 11).
  - name: ead
    data_type: double
    description: The sum of `drawn_amount`, so after incurred CVA (Art. 273(6)).
  - name: rwa
    data_type: double
    description: Risk-weighted assets (Art. 92).
  - name: rwa_standardised
    data_type: double
    description: RWA at standardised weights, for the output floor (Art. 92).
  - name: output_floor_factor
    data_type: double
    description: For the regime and year; null where there is no floor (Art. 92, 465).
  - name: rwa_floored
    data_type: double
    description: 'max(RWA, factor x standardised RWA). Indicative: the real floor bites on the whole firm
      (Art. 92).'
