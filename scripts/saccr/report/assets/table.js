// A table that searches, sorts and shows one page at a time.

const PAGE_ROWS = 15;
const PRINTED_ROWS = 1000;

// Strings become text nodes, so nothing from a book is ever read as HTML.
function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter((child) => child != null && child !== false));
  return node;
}

function decimals(digits, style = "decimal") {
  const { format } = new Intl.NumberFormat("en-GB", {
    style,
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    signDisplay: "negative",
  });
  return Object.assign((value) => format(value), { isNumber: true });
}

const amount = decimals(0);
const years = decimals(2);
const factor = decimals(4);
const percent = decimals(1, "percent");
const finePercent = decimals(2, "percent");
const words = (value, field) => codes[field][value] ?? value[0].toUpperCase() + value.slice(1).replaceAll("_", " ");
const shown = (row, field, format = String) => (row[field] == null ? "" : format(row[field], field));

// A short id stays on one line, a very long word may break anywhere, and a sentence keeps some width.
function wrapping(text) {
  if (/^\S{1,24}$/.test(text)) return "id";
  if (/\S{40}/.test(text)) return "long";
  return text.length > 60 ? "sentence" : "";
}

// Paper has no Next button, so the tables in sight show more rows while the page prints.
for (const event of ["beforeprint", "afterprint"]) {
  addEventListener(event, () => document.querySelectorAll(".list").forEach((list) => list.redraw?.(event === "beforeprint")));
}

// A column is [heading, field, format, link]; link gives the address for a row.
function table(title, rows, columns) {
  let matching = rows;
  let page = 0;
  let order = null;
  const body = element("tbody");
  const position = element("span");
  const turn = (textContent, step) => element("button", { textContent, onclick: () => draw(page + step) });
  const [previous, next] = [turn("Previous", -1), turn("Next", 1)];
  const search = element("input", { type: "search", placeholder: "Search", ariaLabel: `Search ${title}`, oninput: select });
  const alignment = (format) => ({ className: format?.isNumber ? "number" : "" });

  function cell(row, [, field, format, link]) {
    const text = shown(row, field, format);
    const look = format?.isNumber ? alignment(format) : { className: wrapping(text) };
    if (format?.toNodes) return element("td", look, ...format.toNodes(text));
    return element("td", look, link ? element("a", { href: link(row) }, text) : text);
  }

  function draw(number, isPrinted = false) {
    page = number;
    const first = isPrinted ? 0 : page * PAGE_ROWS;
    const visible = matching.slice(first, first + (isPrinted ? PRINTED_ROWS : PAGE_ROWS));
    body.replaceChildren(...visible.map((row) => element("tr", {}, ...columns.map((column) => cell(row, column)))));
    const last = first + visible.length;
    position.textContent = last ? `${amount(first + 1)}–${amount(last)} of ${amount(matching.length)}` : "None";
    previous.disabled = page === 0;
    next.disabled = last >= matching.length;
  }

  function select() {
    const wanted = search.value.trim().toLowerCase();
    const searched = columns.filter(([, , format]) => !format?.isNumber);
    const matches = (row) => searched.some(([, field, format]) => shown(row, field, format).toLowerCase().includes(wanted));
    matching = wanted ? rows.filter(matches) : [...rows];
    if (order) {
      const { field, sign } = order;
      // Blanks go last either way.
      matching.sort(({ [field]: a }, { [field]: b }) => (a == null) - (b == null) || sign * ((a > b) - (a < b)));
    }
    draw(0);
  }

  const headings = columns.map(([heading, field, format]) => {
    function onclick() {
      order = { field, sign: order?.field === field ? -order.sign : format?.isNumber ? -1 : 1 };
      for (const other of headings) other.ariaSort = null;
      header.ariaSort = order.sign > 0 ? "ascending" : "descending";
      select();
    }
    const header = element("th", alignment(format), element("button", { onclick }, heading));
    return header;
  });

  draw(0);
  const isLong = rows.length > PAGE_ROWS;
  const head = element("thead", {}, element("tr", {}, ...headings));
  return element(
    "div",
    { className: "list", redraw: (isPrinted) => draw(page, isPrinted) },
    element("div", { className: "tools" }, element("h3", {}, title), isLong && search),
    element("div", { className: "scroll" }, element("table", { ariaLabel: title }, head, body)),
    (isLong || !rows.length) && element("div", { className: "pager" }, position, isLong && previous, isLong && next),
  );
}
