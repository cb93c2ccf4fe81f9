// One netting set, default fund or failed trade.

const DECISIONS = {
  unmargined: (set) =>
    set.is_margined
      ? "The set has a margin agreement, but this method treats it as unmargined. No cap applies."
      : "The bank receives no variation margin on this set, so it has no threshold and no cap.",
  margined: (set) =>
    set.ead_unmargined == null
      ? "The set is margined, and no cap applies to it."
      : "The set is margined. The cap does not bind: the margined figure is no higher than the unmargined one.",
  capped: (set) =>
    `The cap binds. With its margin agreement the set would have an EAD of ${amount(set.ead_margined)}, ` +
    `so the unmargined ${amount(set.ead_unmargined)} stands.`,
  shared_agreement: (set) =>
    "The set shares its margin agreement, so no cap applies. " +
    (set.ccr_method === "sa_ccr"
      ? "Its replacement cost is its part of one figure for the whole agreement. Its net collateral is its own NICA alone."
      : "This method treats it as unmargined."),
  sold_options: () => "The set holds only sold options whose premium is paid, so its EAD is zero.",
  unpaid_premium: () => "The set is credit protection that the bank sold. Its EAD is capped at the unpaid premium.",
  jump_to_default: () =>
    "The trade has specific wrong-way risk. The bank's jump-to-default amount replaces replacement cost and PFE.",
  agency_cleared: () => "The bank clears this for a client whom it need not make whole, so its EAD is zero.",
};

const TABLES_OF_KINDS = { CCR_DEFAULT_FUND: "default_fund_contributions", SETTLEMENT: "failed_trades" };

const direction = (isOurs) => (isOurs ? "Posted" : "Held");

function collateralTable(items, { withOwner, withBothCalculations }) {
  const inCalculation = (name) => [
    [`Haircut, ${name}`, `haircut_${name}`, finePercent],
    [`Value, ${name}`, `value_${name}`, amount],
  ];
  return table("Collateral", items, [
    ["Item", "collateral_id"],
    ...(withOwner ? [["Set or agreement", "owner"]] : []),
    ["Kind", "margin_type", words],
    ["Asset", "collateral_type", words],
    ["Currency", "currency"],
    ["Held or posted", "is_posted", direction],
    ["Treatment", "treatment", words],
    ["Market value", "market_value", amount],
    ...(withBothCalculations
      ? [...inCalculation("margined"), ...inCalculation("unmargined")]
      : [["Haircut", "haircut", finePercent], ["Value after haircuts", "adjusted_value", amount]]),
  ]);
}

function capTable(set) {
  const calculation = (name, run, basis) => ({
    name,
    rc: set[`rc_${run}`],
    addon: set[`addon_${run}`],
    ead: set[`ead_${run}`],
    stands: set.ead_basis === basis ? "Stands" : "",
  });
  return table(
    "The cap",
    [calculation("Margined", "margined", "margined"), calculation("Unmargined: the cap", "unmargined", "capped")],
    [["Calculation", "name"], ["Outcome", "stands"], ["Replacement cost", "rc", amount], ["Add-on, before the multiplier", "addon", amount], ["EAD", "ead", amount]],
  );
}

async function marginParts(set, party) {
  const isUnderAgreement = (row) => row.margin_agreement_id != null && row.margin_agreement_id === set.margin_agreement_id;
  const sharing = exposuresOf(party).filter(isUnderAgreement);
  const isShared = sharing.length > 1;
  const isCommon = (item) => isShared && isUnderAgreement(item) && (item.is_pooled || item.margin_type === "variation");
  const items = (await collateralOf(party)).filter((item) => item.netting_set_id === set.id || isCommon(item));
  const hasCap = set.ead_margined != null && set.ead_unmargined != null;
  const isLeftOutOfCap = (item) => item.margin_type === "variation" && item.value_margined && !item.value_unmargined;
  return [
    hasCap && capTable(set),
    hasCap && items.some(isLeftOutOfCap) && note("Variation margin has no value in the unmargined calculation."),
    isShared && table("Sets under this agreement", sharing, [EXPOSURE_COLUMNS[0], ["Market value", "v_net", amount], ...EXPOSURE_COLUMNS.slice(3)]),
    items.length
      ? collateralTable(items, { withOwner: isShared, withBothCalculations: hasCap })
      : element("div", { className: "list" }, element("h3", {}, "Collateral"), "None is booked to this set."),
  ];
}

async function tradeLists(set) {
  const hedgingSets = await readRows("hedging_sets", set.first_hedging_set, set.hedging_set_count);
  const legs = await readRows("trades", set.first_leg, set.shown_legs);
  return [
    table("Hedging sets", hedgingSets, [
      ["Hedging set", "hedging_set"],
      ["Asset class", "asset_class", words],
      ["Add-on", "addon", amount],
    ]),
    legs.length < set.leg_count &&
      note(`The page lists the ${amount(legs.length)} largest of this set's ${amount(set.leg_count)} trade legs.`),
    table("Trades", legs, [
      ["Trade", "trade_id"],
      ...(legs.some((leg) => leg.leg_id != null) ? [["Leg", "leg_id"]] : []),
      ["Asset class", "asset_class", words],
      ["Hedging set", "hedging_set"],
      ["Risk factor", "risk_factor"],
      ["Market value", "mtm_value", amount],
      ["Notional", "notional", amount],
      ["Years to maturity", "maturity_years", years],
      ["Adjusted notional", "adjusted_notional", amount],
      ["Delta", "supervisory_delta", factor],
      ["Maturity factor", "maturity_factor", factor],
      ["Effective notional", "effective_notional", amount],
    ]),
  ];
}

async function positionsTable(set) {
  return table("Cash and securities", await readRows("positions", set.first_position, set.position_count), [
    ["Position", "position_id"],
    ["Trade", "trade_id"],
    ["Kind", "transaction_type", words],
    ["Asset", "collateral_type", words],
    ["Currency", "currency"],
    ["Given or received", "is_given", (isGiven) => (isGiven ? "Given" : "Received")],
    ["Market value", "market_value", amount],
    ["Counted as given", "net_given", amount],
    ["Asset haircut", "asset_haircut", finePercent],
  ]);
}

async function exposureView(exposure) {
  const party = counterparties[exposure.party];
  const isDerivative = exposure.risk_type === "CCR_DERIVATIVE";
  const telling = {
    ...exposure,
    id: exposure.id === exposure.label ? null : exposure.id,
    margin_agreement_id: exposure.margin_agreement_id ?? (exposure.is_margined ? "Named on its trades" : "None"),
    alpha_addon: exposure.alpha_addon || null,
    incurred_cva: exposure.incurred_cva || null,
    ead_ccr: exposure.incurred_cva ? exposure.ead_ccr : null,
    supporting_factor: exposure.supporting_factor === 1 ? null : exposure.supporting_factor,
  };
  const isAboutIt = (row) =>
    exposure.stated_set == null
      ? row.row_key === exposure.id && row.table_name === TABLES_OF_KINDS[exposure.risk_type]
      : [exposure.id, exposure.stated_set].includes(row.netting_set_id);
  return [
    heading(exposure.label, [toCounterparty(party), party.label]),
    isDerivative && element("p", { className: "decision" }, DECISIONS[exposure.ead_basis]?.(exposure)),
    element(
      "div",
      { className: "panels" },
      isDerivative &&
        facts("Margin and collateral", telling, [
          ["Margin agreement", "margin_agreement_id"],
          ["Margin period, days", "mpor_days"],
          ["Threshold", "margin_threshold", amount],
          ["Minimum transfer amount", "minimum_transfer_amount", amount],
          ["Market value", "v_net", amount],
          ["Net collateral", "c_net", amount],
          ["Of which independent (NICA)", "nica", amount],
        ]),
      facts("Exposure", telling, [
        ["Kind", "risk_type", words],
        ["Method", "ccr_method", words],
        ["Id in the results", "id"],
        ["Replacement cost", "rc", amount],
        ["Add-on", "addon_aggregate", amount],
        ["Multiplier", "pfe_multiplier", factor],
        ["PFE", "pfe_addon", amount],
        ["Alpha", "alpha"],
        ["Alpha add-on", "alpha_addon", amount],
        ["Decided by", "ead_basis", words],
        ["EAD before CVA", "ead_ccr", amount],
        ["Incurred CVA", "incurred_cva", amount],
        ["EAD", "drawn_amount", amount],
      ]),
      facts("Capital", telling, [
        ["Class", "exposure_class", words],
        ["Clearing", "clearing_role", words],
        ["Approach", "approach", words],
        ["Probability of default", "pd", finePercent],
        ["Loss given default", "lgd", percent],
        ["Maturity, years", "maturity", years],
        ["Risk weight", "risk_weight", percent],
        ["Weighted under", "regulatory_reference"],
        ["Supporting factor", "supporting_factor", factor],
        ["RWA", "rwa", amount],
      ]),
    ),
    findingsTable("Its findings", findings.filter(isAboutIt)),
    ...(isDerivative ? [...(await marginParts(exposure, party)), ...(await tradeLists(exposure))] : []),
    exposure.position_count && (await positionsTable(exposure)),
  ];
}
