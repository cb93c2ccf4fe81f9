"""Writes the workbook: a summary, a sheet per published list, and the returns."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection
from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

from saccr.report.cells import Cells
from saccr.report.overview import LABELS, Overview
from saccr.report.return_sheets import write_returns
from saccr.report.trend import MOVEMENT, TREND
from saccr.results.measures import shown
from saccr.results.opening import published_relations

SHEET_ROWS = 1_048_576
"""Excel's limit."""

_BATCH_ROWS = 10_000
_WIDEST = 70
_PERCENTS = {"risk_weight", "pd", "lgd", "wwr_lgd_override", "share_of_tier1", "share_of_assets"}
_FACTORS = (
    "_factor",
    "_years",
    "_delta",
    "_duration",
    "_multiplier",
    "alpha",
    "maturity",
    "_scalar",
    "correlation",
)


@dataclass(frozen=True)
class Listing:
    name: str
    relation: str
    order: str


_RESULTS = [
    Listing("Counterparties", "saccr_counterparties", "ead desc, counterparty_reference"),
    Listing("Exposures", "saccr_exposures", "drawn_amount desc, exposure_reference"),
    Listing("Netting sets", "saccr_netting_sets", "ead_ccr desc, netting_set_id"),
    Listing("Hedging sets", "saccr_hedging_sets", "netting_set_id, asset_class, hedging_set"),
    Listing("Trades", "saccr_trades", "abs(effective_notional) desc, trade_id, leg_id"),
    Listing("Collateral", "saccr_collateral", "netting_set_id, collateral_id"),
    Listing("CVA", "saccr_cva_totals", "capital"),
    Listing(
        "CVA counterparties",
        "saccr_cva_counterparties",
        "capital_contribution desc, counterparty_reference",
    ),
    Listing("CVA netting sets", "saccr_cva_netting_sets", "counterparty_reference, netting_set_id"),
    Listing("CVA hedges", "saccr_cva_hedges", "hedge_id"),
    Listing("Leverage", "saccr_leverage_exposures", "exposure desc, exposure_reference"),
    Listing("Large exposures", "saccr_large_exposures", "exposure desc, group_id"),
    Listing("Size tests", "saccr_size_test", "size"),
    Listing("Findings", "saccr_diagnostics", "severity, code, message"),
    Listing("Quarantined", "saccr_quarantined", "table_name, row_key"),
    Listing("Inputs", "saccr_inputs", "table_name"),
    Listing(
        "Wrong-way risk", "saccr_wrong_way_risk", "wrong_way_type desc, ead desc, netting_set_id"
    ),
    Listing("Reconciliation", "saccr_returns_reconciliation", "line_number"),
    Listing("Trend", TREND, "reporting_date"),
    Listing("Movement", MOVEMENT, "abs(rwa_change) desc, counterparty_reference"),
]


def _look(column: str, kind: object) -> str:
    if str(kind) in ("VARCHAR", "BOOLEAN"):
        return "text"
    if column in _PERCENTS or "haircut" in column:
        return "percent"
    return "factor" if column.endswith(_FACTORS) else "amount"


def _fit_columns(sheet: Any, names: list[str], rows: list[tuple[Any, ...]]) -> None:
    def length(value: object) -> int:
        return len(f"{value:,.0f}" if isinstance(value, float) else str(value))

    for column, name in enumerate(names):
        longest = max([len(name) + 2, *(length(row[column]) for row in rows[:200])])
        sheet.set_column(column, column, min(longest + 3, _WIDEST))


def _write_listing(
    connection: DuckDBPyConnection, workbook: Any, cells: Cells, listing: Listing, most: int | None
) -> tuple[int, str]:
    """Returns the count of rows written, and a note if they were cut or split."""
    [(total,)] = connection.execute(f"select count(*) from {listing.relation}").fetchall()
    kept = total if most is None else min(total, most)
    per_sheet = SHEET_ROWS - 2  # a note and the headings
    parts = max(ceil(kept / per_sheet), 1)
    notes = []
    if kept < total:
        notes.append(
            f"{listing.name} is cut to the {kept:,} largest of {total:,} rows. Every figure counts "
            "them all. For more, use --workbook-trades or `saccr export`."
        )
    if parts > 1:
        notes.append(f"{listing.name} is split over {parts} sheets, at Excel's limit of rows.")
    note = " ".join(notes)

    cursor = connection.execute(f"from {listing.relation} order by {listing.order} limit {kept:d}")
    names = [column[0] for column in cursor.description]
    looks = [_look(column[0], column[1]) for column in cursor.description]
    for part in range(parts):
        sheet = workbook.add_worksheet(f"{listing.name} {part + 1}" if part else listing.name)
        top = 1 if note else 0
        end = top + min(per_sheet, kept - part * per_sheet)
        if note:
            cells.put(sheet, 0, 0, note, "alert")
        cells.put_row(sheet, top, [(name, "heading") for name in names])
        sheet.freeze_panes(top + 1, 1)
        sheet.autofilter(top, 0, end, len(names) - 1)
        _fit_columns(sheet, names, [])
        for done in range(top, end, _BATCH_ROWS):
            rows = cursor.fetchmany(min(_BATCH_ROWS, end - done))
            if done == top:
                _fit_columns(sheet, names, rows)
            for row, values in enumerate(rows, done + 1):
                cells.put_row(sheet, row, zip(values, looks, strict=True))
    return kept, note


def _write_summary(
    sheet: Any, cells: Cells, overview: Overview, contents: list[tuple[str, int, str]]
) -> None:
    run = overview.run
    figures = [
        ("Reporting date", run["reporting_date"], "date"),
        ("Regime", run["regime"], "right"),
        ("Method", run["method"], "right"),
        ("Legal entities", run["legal_entities"], "right"),
        ("Currency", run["reporting_currency"], "right"),
        ("saccr version", run["version"], "right"),
        ("EAD", run["ead"], "amount"),
        ("RWA", run["rwa"], "amount"),
        ("RWA at standardised weights", run["rwa_standardised"], "amount"),
        (
            "RWA with the output floor (indicative)",
            run["output_floor_factor"] and run["rwa_floored"],
            "amount",
        ),
        ("Errors", run["error_count"], "count"),
        ("Warnings", run["warning_count"], "count"),
    ]
    figures += [
        (row["label"], shown(row["value"], "flag"), "right")
        if row["unit"] == "flag"
        else (row["label"], row["value"], "percent" if row["unit"] == "share" else row["unit"])
        for card in overview.measures
        for row in card.figures
    ]
    if overview.trend:
        before, now = overview.trend.runs[-2:]
        since = f"since {before['reporting_date']}"
        since += "" if before["is_complete"] else " (incomplete)"
        figures += [
            (f"Change in {name.upper()} {since}", now[f"{name}_change"], "amount")
            for name in ("ead", "rwa")
        ]
    lines: list[Sequence[tuple[object, str]]] = [
        *([(alert, "alert")] for alert in overview.alerts),
        [("Counterparty credit risk", "title")],
        [],
        *([(label, "text"), (value, look)] for label, value, look in figures if value is not None),
        *([(caveat, "note")] for card in overview.measures for caveat in card.caveats),
        [],
        [("Kind of exposure", "heading"), ("EAD", "number heading"), ("RWA", "number heading")],
        *(
            [(LABELS[kind["risk_type"]], "text"), (kind["ead"], "amount"), (kind["rwa"], "amount")]
            for kind in overview.risk_types
        ),
        [],
        [("Sheet", "heading"), ("Rows", "number heading"), ("Note", "heading")],
        *([(name, "text"), (count, "count"), (note, "note")] for name, count, note in contents),
    ]
    lines += [[], [("`saccr export` writes the risk factors and trade contributions.", "note")]]
    if not run["has_reports"]:
        lines.append([("This run built no returns. `saccr run --reports` does.", "note")])
    sheet.hide_gridlines(2)
    sheet.set_column(0, 0, 38)
    sheet.set_column(1, 2, 22)
    for row, line in enumerate(lines):
        cells.put_row(sheet, row, line)


def write_workbook(
    connection: DuckDBPyConnection, overview: Overview, file: Path, most_trades: int
) -> list[str]:
    """Returns a sentence for each sheet that was cut or split."""
    published = published_relations(connection) + ([TREND, MOVEMENT] if overview.trend else [])
    options = {"constant_memory": True, "tmpdir": file.parent, "use_zip64": True}
    workbook = Workbook(file, options)
    cells = Cells(workbook)
    summary = workbook.add_worksheet("Summary")
    contents = []
    for listing in _RESULTS:
        if listing.relation in published:
            most = most_trades if listing.relation == "saccr_trades" else None
            contents.append(
                (listing.name, *_write_listing(connection, workbook, cells, listing, most))
            )
    notes = [f"The workbook's sheet {note}" for _, _, note in contents if note]
    if "saccr_returns" in published:
        contents += write_returns(connection, workbook, cells, overview.run)
    _write_summary(summary, cells, overview, contents)
    try:
        workbook.close()
    except FileCreateError as error:
        raise OSError(str(error)) from error
    return notes
