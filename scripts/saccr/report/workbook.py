"""Writes the workbook: a summary, a key, the lists, and the returns."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection
from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

from saccr.report.cells import Cells
from saccr.report.key_sheet import write_key
from saccr.report.list_sheets import write_listing
from saccr.report.listings import READINGS, RELATIONS
from saccr.report.overview import Overview
from saccr.report.printing import lay_out
from saccr.report.return_sheets import write_returns
from saccr.report.trend import MOVEMENT, TREND
from saccr.report.words import code_words
from saccr.results.measures import shown
from saccr.results.opening import published_relations

SHEET_ROWS = 1_048_576
"""Excel's limit."""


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
    # Programs read these two as codes.
    in_words = {"Regime": run["regime_words"], "Method": run["method_words"]}
    lines: list[Sequence[tuple[object, str]]] = [
        *([(alert, "alert")] for alert in overview.alerts),
        [("Counterparty credit risk", "title")],
        [(overview.about(), "note")],
        *(
            [(label, "text"), (value, look), (in_words.get(label), "aside")]
            for label, value, look in figures
            if value is not None
        ),
        *([(caveat, "note")] for card in overview.measures for caveat in card.caveats),
        [],
        [("Kind of exposure", "heading"), ("EAD", "number heading"), ("RWA", "number heading")],
        *(
            [
                (code_words(kind["risk_type"], "risk_type"), "text"),
                (kind["ead"], "amount"),
                (kind["rwa"], "amount"),
            ]
            for kind in overview.risk_types
        ),
        [],
        [("Sheet", "heading"), ("Rows", "number heading"), ("Note", "heading")],
        *([(name, "text"), (count, "count"), (note, "aside")] for name, count, note in contents),
    ]
    lines += [[], [("`saccr export` writes the risk factors and trade contributions.", "note")]]
    if not run["has_reports"]:
        lines.append([("This run built no returns. `saccr run --reports` does.", "note")])
    lay_out(sheet, overview, (38, 22, 26, 90))
    sheet.hide_gridlines(2)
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
    key = workbook.add_worksheet("Key")
    lists = [
        write_listing(
            connection,
            workbook,
            cells,
            overview,
            listing,
            most_trades if listing.relation == "saccr_trades" else None,
            SHEET_ROWS,
        )
        for listing in [*READINGS, *(one for one in RELATIONS if one.relation in published)]
    ]
    notes = [f"The workbook's sheet {sheet.note}" for sheet in lists if sheet.note]
    key_rows = write_key(key, cells, overview, lists[len(READINGS) :])
    contents = [
        ("Key", key_rows, "What each term, column name and code means."),
        *((one.listing.name, one.row_count, one.note or one.listing.about) for one in lists),
    ]
    if "saccr_returns" in published:
        contents += write_returns(connection, workbook, cells, overview)
    _write_summary(summary, cells, overview, contents)
    try:
        workbook.close()
    except FileCreateError as error:
        raise OSError(str(error)) from error
    return notes
