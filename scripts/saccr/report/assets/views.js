// The drill-down. The address names the view, so the back button and bookmarks work.

const explorer = document.getElementById("explorer");
const [counterparties, exposures, findings, quarantined] = await Promise.all(
  ["counterparties", "exposures", "findings", "quarantined"].map(readList),
);
for (const party of counterparties) {
  party.label = party.name ?? party.counterparty_reference;
  party.weight = party.ead ? party.rwa / party.ead : null;
  party.status = party.is_complete ? null : "incomplete";
}
for (const exposure of exposures) exposure.counterparty = counterparties[exposure.party].label;

const toCounterparty = (party) => `#counterparty/${party.n}`;
const toExposure = (exposure) => `#exposure/${exposure.n}`;
const note = (text) => element("p", { className: "note" }, text);

const EXPOSURE_COLUMNS = [
  ["Netting set or item", "id", String, toExposure],
  ["Kind", "risk_type", words],
  ["Decided by", "ead_basis", words],
  ["Trades", "trade_count", amount],
  ["Replacement cost", "rc", amount],
  ["PFE", "pfe_addon", amount],
  ["EAD", "drawn_amount", amount],
  ["Risk weight", "risk_weight", percent],
  ["RWA", "rwa", amount],
];

function findingsTable(title, rows) {
  const columns = [["Severity", "severity"], ["Code", "code"], ["Counterparty", "counterparty_reference"]];
  return rows.length > 0 && table(title, rows, [...columns, ["Finding", "message"], ["Rule", "regulatory_reference"]]);
}

function heading(title, ...links) {
  const trail = [["#counterparties", "All counterparties"], ...links];
  const parts = trail.flatMap(([href, text]) => [element("a", { href }, text), " › "]);
  return element("div", {}, element("nav", { className: "trail" }, ...parts), element("h2", {}, title));
}

function facts(row, fields) {
  const fact = ([label, field, format]) =>
    element("div", {}, element("dt", {}, label), element("dd", {}, shown(row[field], format)));
  return element("dl", { className: "facts" }, ...fields.filter(([, field]) => row[field] != null).map(fact));
}

function counterpartiesView() {
  const hasGaps = counterparties.some((party) => party.status);
  return [
    table("Counterparties", counterparties, [
      ["Counterparty", "label", String, toCounterparty],
      ["Reference", "counterparty_reference"],
      ["Type", "entity_type", words],
      ...(hasGaps ? [["Status", "status"]] : []),
      ["Exposures", "exposure_count", amount],
      ["EAD", "ead", amount],
      ["Average weight", "weight", percent],
      ["RWA", "rwa", amount],
    ]),
  ];
}

function exposuresView() {
  const [id, ...figures] = EXPOSURE_COLUMNS;
  const largestFirst = exposures.toSorted((a, b) => b.drawn_amount - a.drawn_amount);
  return [table("Netting sets and other exposures", largestFirst, [id, ["Counterparty", "counterparty"], ...figures])];
}

function counterpartyView(party) {
  const own = exposures.slice(party.first_exposure, party.first_exposure + party.exposure_count);
  return [
    heading(party.label),
    facts(party, [
      ["Reference", "counterparty_reference"],
      ["Type", "entity_type", words],
      ["EAD", "ead", amount],
      ["Average weight", "weight", percent],
      ["RWA", "rwa", amount],
    ]),
    party.status && note("Incomplete: errors keep part of this counterparty's book out of these figures."),
    table("Netting sets and other exposures", own, EXPOSURE_COLUMNS),
    findingsTable("Its findings", findings.filter((row) => row.counterparty_reference === party.counterparty_reference)),
  ];
}

async function derivativesLists(set) {
  const hedgingSets = await readRows("hedging_sets", set.first_hedging_set, set.hedging_set_count);
  const legs = await readRows("trades", set.first_leg, set.shown_legs);
  return [
    legs.length < set.leg_count &&
      note(`The page lists the ${amount(legs.length)} largest of this set's ${amount(set.leg_count)} trade legs.`),
    table("Hedging sets", hedgingSets, [
      ["Hedging set", "hedging_set"],
      ["Asset class", "asset_class", words],
      ["Add-on", "addon", amount],
    ]),
    table("Trades", legs, [
      ["Trade", "trade_id"],
      ...(legs.some((leg) => leg.leg_id != null) ? [["Leg", "leg_id"]] : []),
      ["Asset class", "asset_class", words],
      ["Hedging set", "hedging_set"],
      ["Risk factor", "risk_factor"],
      ["Market value", "mtm_value", amount],
      ["Notional", "notional", amount],
      ["Years", "maturity_years", years],
      ["Adjusted notional", "adjusted_notional", amount],
      ["Delta", "supervisory_delta", factor],
      ["Maturity factor", "maturity_factor", factor],
      ["Effective notional", "effective_notional", amount],
    ]),
  ];
}

async function exposureView(exposure) {
  const party = counterparties[exposure.party];
  const ids = [exposure.id, exposure.original_netting_set_id ?? exposure.id];
  const telling = {
    ...exposure,
    alpha_addon: exposure.alpha_addon || null,
    incurred_cva: exposure.incurred_cva || null,
    ead_ccr: exposure.incurred_cva ? exposure.ead_ccr : null,
    supporting_factor: exposure.supporting_factor === 1 ? null : exposure.supporting_factor,
  };
  return [
    heading(exposure.id, [toCounterparty(party), party.label]),
    facts(telling, [
      ["Kind", "risk_type", words],
      ["Decided by", "ead_basis", words],
      ["Margin period, days", "mpor_days"],
      ["Market value", "v_net", amount],
      ["Net collateral", "c_net", amount],
      ["Replacement cost", "rc", amount],
      ["Add-on", "addon_aggregate", amount],
      ["Multiplier", "pfe_multiplier", factor],
      ["PFE", "pfe_addon", amount],
      ["Alpha", "alpha"],
      ["Alpha add-on", "alpha_addon", amount],
      ["EAD before CVA", "ead_ccr", amount],
      ["Incurred CVA", "incurred_cva", amount],
      ["EAD", "drawn_amount", amount],
      ["Class", "exposure_class", words],
      ["Approach", "approach", words],
      ["Risk weight", "risk_weight", percent],
      ["Weighted under", "regulatory_reference"],
      ["Supporting factor", "supporting_factor", factor],
      ["RWA", "rwa", amount],
    ]),
    ...(exposure.risk_type === "CCR_DERIVATIVE" ? await derivativesLists(exposure) : []),
    findingsTable("Its findings", findings.filter((row) => ids.includes(row.netting_set_id))),
  ];
}

function chosenView(address) {
  const [name, number] = address.slice(1).split("/").map((part, index) => (index ? Number(part) : part));
  if (name === "counterparty" && counterparties[number]) return counterpartyView(counterparties[number]);
  if (name === "exposure" && exposures[number]) return exposureView(exposures[number]);
  return name === "exposures" ? exposuresView() : counterpartiesView();
}

async function show() {
  const address = location.hash;
  const parts = await chosenView(address);
  if (address !== location.hash) return;
  explorer.replaceChildren(...parts.filter(Boolean));
  if (address) document.getElementById(address === "#findings" ? "findings" : "explorer").scrollIntoView();
}

const leftOut = [["Table", "table_name"], ["Row", "row_key"], ["Counterparty", "counterparty_reference"]];
const lists = [
  findingsTable("Every finding", findings),
  quarantined.length > 0 && table("Left out of the figures", quarantined, leftOut),
];
document.getElementById("findings").append(...lists.filter(Boolean));
addEventListener("hashchange", show);
// A link to the view already shown changes no address, but should still bring it into sight.
addEventListener("click", ({ target }) => target.closest("a")?.getAttribute("href") === location.hash && show());
await show();
