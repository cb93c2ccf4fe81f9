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
- name: saccr_netting_sets_history
  config:
    access: public
    contract:
      enforced: true
  description: '`saccr_netting_sets` of each run in the history. In one run: one row per netting set of
    derivatives after the gates. A column with no `_margined` or `_unmargined` ending shows the run that
    decided the figure (Art. 274-278).'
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
    description: max(V - C, 0), with C as the unmargined run counts it (Art. 275(1)).
  - name: rc
    data_type: double
    description: Replacement cost (Art. 275).
  - name: addon_margined
    data_type: double
    description: The aggregate add-on of the margined run (Art. 278(1)).
  - name: addon_unmargined
    data_type: double
    description: The aggregate add-on of the unmargined run (Art. 278(1)).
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
    description: This year's share of the UK alpha add-on; it is in both runs' EAD (Art. 274(2A)).
  - name: ead_margined
    data_type: double
    description: Alpha x (RC + PFE) in the margined run; null if there is none (Art. 274(2)).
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
