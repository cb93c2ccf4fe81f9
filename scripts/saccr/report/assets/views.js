// The drill-down. The address names the view, so the back button and bookmarks work.

const explorer = document.getElementById("explorer");
const [counterparties, exposures, findings, quarantined] = await Promise.all(
  ["counterparties", "exposures", "findings", "quarantined"].map(readList),
);
for (const party of counterparties) {
  party.label = party.name ?? party.counterparty_reference;
  party.weight = party.ead ? party.rwa / party.ead : null;
  party.status = party.is_complete ? null : "Incomplete";
}
const partiesByReference = new Map(counterparties.map((party) => [party.counterparty_reference, party]));
for (const row of [...findings, ...quarantined]) {
  row.counterparty = partiesByReference.get(row.counterparty_reference)?.label ?? row.counterparty_reference;
}
for (const finding of findings) {
  const table = finding.table_name && words(finding.table_name, "table_name");
  finding.place = [table, finding.row_key, finding.field].filter((part) => part != null).join(" › ");
  finding.text = `${finding.sentence} (${finding.code})`;
}
for (const exposure of exposures) exposure.counterparty = counterparties[exposure.party].label;

const toCounterparty = (party) => `#counterparty/${party.n}`;
const toExposure = (exposure) => `#exposure/${exposure.n}`;
const exposuresOf = (party) => exposures.slice(party.first_exposure, party.first_exposure + party.exposure_count);
const collateralOf = (party) => readRows("collateral", party.first_item, party.item_count);
const note = (text) => element("p", { className: "note" }, text);

const EXPOSURE_COLUMNS = [
  ["Netting set or item", "label", String, toExposure],
  ["Kind", "risk_type", words],
  ["Decided by", "ead_basis", words],
  ["Trades", "trade_count", amount],
  ["Replacement cost", "rc", amount],
  ["PFE", "pfe_addon", amount],
  ["EAD", "drawn_amount", amount],
  ["Risk weight", "risk_weight", percent],
  ["RWA", "rwa", amount],
];

// A finding may name a column or a value to type into the book. Those keep their spelling, set apart as code.
const withCode = Object.assign((text) => text, {
  toNodes: (text) => text.split(/(\b[a-z0-9]+(?:_[a-z0-9]+)+\b)/).map((part, index) => (index % 2 ? element("code", {}, part) : part)),
});

function findingsTable(title, rows) {
  return (
    rows.length > 0 &&
    table(title, rows, [
      ["Severity", "severity", words],
      ["Counterparty", "counterparty"],
      ["Where in the book", "place"],
      ["Finding", "text", withCode],
      ["Rule", "regulatory_reference"],
    ])
  );
}

function heading(title, ...links) {
  const trail = [["#overview", "Overview"], ["#counterparties", "All counterparties"], ...links];
  const parts = trail.flatMap(([href, text]) => [element("a", { href }, text), " › "]);
  return element("div", {}, element("nav", { className: "trail" }, ...parts), element("h2", {}, title));
}

function facts(title, row, fields) {
  const fact = ([label, field, format]) =>
    element("div", {}, element("dt", {}, label), element("dd", {}, shown(row, field, format)));
  const list = element("dl", {}, ...fields.filter(([, field]) => row[field] != null).map(fact));
  return element("div", { className: "facts" }, element("h3", {}, title), list);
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

async function counterpartyView(party) {
  const items = await collateralOf(party);
  return [
    heading(party.label),
    element(
      "div",
      { className: "panels" },
      facts("Counterparty", party, [["Reference", "counterparty_reference"], ["Type", "entity_type", words]]),
      facts("Exposure and capital", party, [["EAD", "ead", amount], ["Average weight", "weight", percent], ["RWA", "rwa", amount]]),
    ),
    party.status && note("Incomplete: errors keep part of this counterparty's book out of these figures."),
    table("Netting sets and other exposures", exposuresOf(party), EXPOSURE_COLUMNS),
    items.length > 0 && collateralTable(items, { withOwner: true }),
    findingsTable("Its findings", findings.filter((row) => row.counterparty_reference === party.counterparty_reference)),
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
  // page.css shows only the parts that belong to the view.
  const isPart = /^#(counterpart|exposure)/.test(address);
  document.body.dataset.view = isPart ? "explorer" : address === "#findings" ? "findings" : "overview";
  if (address) scrollTo(0, 0);
}

const leftOut = [["Table", "table_name", words], ["Row", "row_key"], ["Counterparty", "counterparty"]];
const lists = [
  findingsTable("Every finding", findings),
  quarantined.length > 0 && table("Left out of the figures", quarantined, leftOut),
];
document.getElementById("findings").append(...lists.filter(Boolean));
addEventListener("hashchange", show);
// A link to the view already shown changes no address, but should still bring it into sight.
addEventListener("click", ({ target }) => target.closest("a")?.getAttribute("href") === location.hash && show());
await show();
