"""Chooses the set, gathers its sheets and puts the file in place."""

import tempfile
from dataclasses import dataclass
from pathlib import Path

from duckdb import DuckDBPyConnection
from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

from saccr.errors import WrongCall
from saccr.explain.book import BookTrades
from saccr.explain.exposure import runs_of
from saccr.explain.legs import book_notes, read_legs
from saccr.explain.margin import gates
from saccr.explain.source import Source
from saccr.explain.steps import Row
from saccr.explain.subjects import find_subject
from saccr.results.opening import WORK
from saccr.set_workbook.addons import AddOns, netting_key
from saccr.set_workbook.capital import capital, takes_average_maturity
from saccr.set_workbook.exposure import Exposure
from saccr.set_workbook.financing import financing_sheets
from saccr.set_workbook.grid import Steps, Table
from saccr.set_workbook.margin import agreements, collateral
from saccr.set_workbook.rates import Rates
from saccr.set_workbook.trades import trades, weigh_whole_trades
from saccr.set_workbook.writing import Writer

MOST_ROWS = 100_000
"""Of legs, items or positions. Each has a dozen formulas, and a spreadsheet stalls on millions."""

_ROWS = f"""
    select greatest(
        (select max(leg_count) from {WORK}.saccr_exposure_values where netting_set_id = $1),
        (select count(*) from {WORK}.saccr_collateral_values where netting_set_id = $1),
        (select count(*) from {WORK}.saccr_financing_positions where netting_set_id = $1)
    ) as count
"""
_NOTES = [
    "Formulas open with the run's own figures. Excel recalculates them at once; in LibreOffice, "
    "press Ctrl+Shift+F9 before you rely on the checks.",
    "Amounts, dates, rates and parameters are live. What the run classified is not: netting sets, "
    "hedging sets, sub-sets, eligibility, reliefs, and the rows of the tables of factors, haircuts "
    "and weights.",
]


@dataclass(frozen=True)
class SetWorkbook:
    workbook: Path
    netting_set_id: str
    ead: float
    rwa: float
    notes: list[str]


def _chosen(
    source: Source, name: str | None, trade_id: str | None, counterparty: str | None
) -> tuple[Row, list[str]]:
    subject = find_subject(source, name, trade_id, counterparty)
    rows = subject.holders or subject.exposures
    is_named = subject.kind == "netting_set" and rows[0]["source_netting_set_id"] == name
    if len(rows) > 1 and not is_named:
        names = ", ".join(
            repr(row["source_netting_set_id"] or row["exposure_reference"]) for row in rows
        )
        raise WrongCall(
            f"A workbook holds one netting set, and {subject.id!r} stands for "
            f"{len(rows) + subject.left_out:,} exposures. Name one, such as {names}."
        )
    if rows[0]["source_netting_set_id"] is None:
        raise WrongCall(
            f"A workbook holds one netting set, and {rows[0]['exposure_reference']!r} is none. "
            "Without --workbook, `saccr explain` shows its working."
        )
    others = len(rows) + subject.left_out - 1 if is_named and len(rows) > 1 else 0
    note = f"The gates made {others:,} other netting set(s) of {name}, which are not in here."
    return rows[0], [note] * bool(others)


def _derivative_sheets(
    source: Source, figures: Row, weights: Row, rates: Rates, book: BookTrades | None
) -> tuple[list[Steps | Table], list[str]]:
    runs = runs_of(figures)
    legs = read_legs(source, figures["netting_set_id"], None, book)
    legs.sort(key=lambda leg: netting_key(leg.measures))
    margin, items = agreements(source, figures, rates), collateral(source, figures, runs, rates)
    table = trades(source, figures, runs, legs, margin, rates)
    if takes_average_maturity(weights):
        weigh_whole_trades(table, legs)
    addons = AddOns(source, figures, legs, table)
    totals = {run: addons.add_run(run) for run in runs}
    sheets: list[Steps | Table] = [
        capital(source, weights, figures, table, rates),
        Exposure(source, figures, table, margin, items).sheet(totals),
        *(addons.hedging_sets, addons.positions, table, items, margin),
    ]
    return sheets, book_notes(legs, book)


def _about(source: Source, weights: Row) -> list[tuple[str, str]]:
    [run] = source.rows("from saccr_run")
    about = {
        "Counterparty": weights["counterparty_reference"],
        "Reporting date": run["reporting_date"],
        "Regime": run["regime"],
        "Method": "comprehensive" if weights["is_financing"] else run["method"],
        "Reporting currency": run["reporting_currency"],
        "Run": run.get("run_id"),
        "Version of saccr": run["version"],
    }
    return [(label, str(value)) for label, value in about.items() if value is not None]


def write_set_workbook(
    connection: DuckDBPyConnection,
    name: str | None,
    out: Path,
    trade_id: str | None = None,
    counterparty: str | None = None,
    book: BookTrades | None = None,
) -> SetWorkbook:
    """`out` is replaced only by a whole workbook."""
    source = Source(connection, top=3)
    exposure, notes = _chosen(source, name, trade_id, counterparty)
    set_id = exposure["source_netting_set_id"]
    if (count := source.rows(_ROWS, set_id)[0]["count"]) > MOST_ROWS:
        raise WrongCall(
            f"{set_id!r} is too large for a sheet of live formulas: it needs {count:,} rows, and "
            f"the most is {MOST_ROWS:,}. `saccr explain` without --workbook shows its working, "
            "and `saccr export` writes every trade's measures."
        )
    query, rates = f"from {WORK}.{{}} where netting_set_id = ?", Rates(source)
    [weights] = source.rows(query.format("saccr_weighted_sets"), set_id)
    if weights["is_financing"]:
        [figures] = source.rows(query.format("saccr_financing_exposures"), set_id)
        sheets = financing_sheets(source, figures, rates)
        sheets.insert(0, capital(source, weights, figures, None, rates))
    else:
        [figures] = source.rows(query.format("saccr_exposure_values"), set_id)
        sheets, unread = _derivative_sheets(source, figures, weights, rates, book)
        notes += unread

    with tempfile.TemporaryDirectory(prefix=".saccr-workbook-", dir=out.parent) as scratch:
        new = Path(scratch, "set.xlsx")
        try:
            with Workbook(new, {"constant_memory": True, "tmpdir": scratch}) as workbook:
                Writer(workbook, source, [*sheets, rates.table]).write(
                    f"Netting set {set_id}",
                    _about(source, weights),
                    [*gates(source, figures).notes, *notes, *_NOTES],
                )
        except FileCreateError as error:
            raise error.args[0] from None
        new.replace(out)
    return SetWorkbook(out, set_id, weights["exposure_value"], weights["rwa"], notes)
