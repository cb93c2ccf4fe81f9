# The words that stand for columns and codes. One that is not here reads as its name does,
# with spaces for underscores.

columns:
  actual_value: Value found
  addon: Add-on
  addon_aggregate: Add-on
  addon_margined: Add-on, margined
  addon_unmargined: Add-on, unmargined
  adjusted_value: Value after haircuts
  alpha_addon: Alpha add-on
  c_net: Net collateral (C)
  capital_contribution: Part of the capital
  capital_with_exempt: Capital with exempt sets
  ccr_method: Method
  combined_rwa: RWA with CVA
  combined_rwa_floored: RWA with CVA, floored
  combined_rwa_standardised: RWA with CVA, at standardised weights
  collateral_id: Collateral item
  counterparty_count: Counterparties
  counterparty_name: Counterparty
  covered_rwa: RWA of the covered sets
  cqs: Credit quality step
  default_risk_rwa: RWA for default risk
  drawn_amount: EAD
  ead: EAD
  ead_basis: Decided by
  ead_before: EAD before
  ead_ccr: EAD before incurred CVA
  ead_change: Change in EAD
  ead_margined: EAD, margined
  ead_now: EAD now
  ead_unmargined: EAD, unmargined
  end_years: End, years
  entity_type: Type
  field_name: Column of the book
  group_id: Group of connected clients
  haircut_margined: Haircut, margined
  haircut_unmargined: Haircut, unmargined
  has_general_wwr_flag: General wrong-way risk
  hedge_id: Hedge
  horizon_days_margined: Horizon in days, margined
  horizon_days_unmargined: Horizon in days, unmargined
  incurred_cva: Incurred CVA
  is_specific_wwr: Specific wrong-way risk
  k_hedged: K with hedges
  k_reduced: K without hedges
  leg_id: Leg
  lgd: Loss given default
  margin_agreement_id: Margin agreement
  margin_threshold: Threshold
  maturity_years: Maturity, years
  may_use_oem: May use the original exposure method
  may_use_simplified: May use simplified SA-CCR
  mpor_days: Margin period, days
  mtm_value: Market value
  netting_set_id: Netting set
  nica: Net independent collateral (NICA)
  oem_limit: Limit for the original exposure method
  original_netting_set_id: Netting set in the book
  pd: Probability of default
  pfe_addon: Potential future exposure
  pfe_multiplier: Multiplier
  rc: Replacement cost
  rc_margined: Replacement cost, margined
  rc_unmargined: Replacement cost, unmargined
  regulatory_reference: Rule
  risk_type: Kind
  row_count: Rows
  row_key: Row of the book
  rwa: RWA
  rwa_before: RWA before
  rwa_change: Change in RWA
  rwa_now: RWA now
  rwa_standardised: RWA at standardised weights
  scva: Stand-alone CVA charge
  scva_with_exempt: Stand-alone CVA charge with exempt sets
  sft_addon: Securities financing add-on
  sft_assets: Securities financing assets
  sha256: Hash of the file
  share_of_tier1: Share of Tier 1
  source_netting_set_id: Netting set
  start_years: Start, years
  table_name: Table of the book
  tier1: Tier 1 capital
  trade_count: Trades
  trade_id: Trade
  v_net: Market value (V)
  value_margined: Value, margined
  value_unmargined: Value, unmargined
  wwr_lgd_override: Loss given default for wrong-way risk

# Every column that holds our codes. No other column's values are reworded, as they may be a user's.
codes:
  approach: {foundation_irb: Foundation IRB, advanced_irb: Advanced IRB}
  asset_class: {fx: Foreign exchange, other: Other risks}
  category:
    CCR_CAPITAL: Risk weights
    CCR_CLEARING: Clearing
    CCR_COLLATERAL: Collateral
    CCR_FILE: Files
    CCR_INPUT: Values in the book
    CCR_LEGAL: Enforceability
    CCR_LIMIT: Large exposure limits
    CCR_METHOD: Simpler methods
    CCR_RELIEF: Reliefs and exemptions
    CCR_RETURNS: Returns
    CCR_SETTING: Settings
    CCR_WWR_GENERAL: General wrong-way risk
    CCR_WWR_SPECIFIC: Specific wrong-way risk
  ccr_method:
    sa_ccr: SA-CCR
    simplified: Simplified SA-CCR
    oem: Original exposure method
    comprehensive: Comprehensive method
    dvp: Delivery versus payment
  clearing_role: &roles
    member: Clearing member
    facing_client: Clearing member, facing a client
    client_protected: Client, fully protected
    client_joint_default: Client, not protected from joint default
    client_unassessed: Client, not fully assessed
    client_unprotected: Client, unprotected
  collateral_type: {main_index_equity: Main-index equity}
  ead_basis:
    capped: The cap
    agency_cleared: Agency clearing
  entity_type: {ccp: Central counterparty}
  exclusion:
    <<: *roles
    exchange_traded: Exchange-traded
    financing: Securities financing
    non_financial: Non-financial counterparty
    non_financial_third_country: Non-financial counterparty in a third country
    pension: Pension scheme
  exemption: {}
  exposure_class: {}
  margin_type: {variation: Variation margin, independent: Independent collateral}
  method: {basic: Basic approach, simplified: Simplified approach}
  relation: {related: Related name}
  risk_type:
    CCR_DERIVATIVE: Derivatives
    CCR_SFT: Securities financing
    CCR_DEFAULT_FUND: Default funds
    SETTLEMENT: Failed trades
  sector: {}
  severity: {ERROR: Error, WARNING: Warning}
  table_name:
    cva_hedges: CVA hedges
    fx_rates: FX rates
    sft_positions: Securities financing positions
  transaction_type: {}
  treatment:
    exempt_sets: Hedges only exempt sets
    outside: Outside the charge
    simplified_method: Not counted in the simplified approach
  version: {}
  wrong_way_type: {}

# For the columns that the report adds. The others take their descriptions from the published models.
meanings:
  counterparty_name: The counterparty's name, as the book gives it. Blank if it has no name or no exposure.
  counterparty_reference: The counterparty.
  name: The counterparty's name.
  reporting_date: The date of the run.
  run_id: The run.
  is_complete: False if an error kept anything out of the run.
  ead: The run's total.
  ead_before: In the run before.
  ead_change: Since the run before.
  ead_now: In this run.
  rwa: The run's total.
  rwa_before: In the run before.
  rwa_change: Since the run before.
  rwa_now: In this run.

terms:
  Add-on: What the trades could add to the exposure, before the multiplier.
  Alpha: The factor on replacement cost plus PFE that gives EAD.
  Cap: The EAD of a margined set without its agreement. The lower of the two figures stands.
  CCP: Central counterparty. A QCCP is a qualifying one.
  CVA: Credit valuation adjustment. Incurred CVA is a write-down already taken, which comes off EAD.
  EAD: "Exposure at default: the exposure value."
  IRB: The internal ratings based approach to risk weights.
  Margin period: The business days from the last exchange of margin until the trades are closed out.
  MTA: "Minimum transfer amount: the smallest margin call that is paid."
  NICA: "Net independent collateral amount: net collateral that is not variation margin."
  OEM: The original exposure method, the simplest of the three for derivatives.
  PFE: "Potential future exposure: the multiplier times the add-on."
  Replacement cost (RC): The loss if the counterparty defaulted now.
  RWA: Risk-weighted assets.
  SA-CCR: The standardised approach for counterparty credit risk.
  Threshold (TH): The exposure below which no margin is called.
