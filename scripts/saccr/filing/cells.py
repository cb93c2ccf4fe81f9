"""Checks that a run's returns can be filed, and lists their cells by table, row and column."""

import tempfile
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import timedelta
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

from saccr.common.sql import fetch_dicts
from saccr.errors import WrongCall
from saccr.results.export import write_csv
from saccr.results.opening import open_run, published_relations

_FILE = "saccr_cells.csv"
_CELLS = """
    select
        template as "table", filed_sheet as sheet, row_code as "row", column_code as "column",
        value, text_value, unit, sheet_label, row_label, column_label, legal_entities,
        reporting_date, regime, reporting_currency
    from saccr_filing_cells
    cross join (select reporting_date, regime, reporting_currency from saccr_run)
    inner join (select template, sheet, row_code, column_code, sheet_label, row_label, column_label
        from saccr_returns) using (template, sheet, row_code, column_code)
    order by template, filed_sheet, row_position, column_code
"""
_UNNAMED = """
    select count(distinct row_code) - count(*) filter (column_code = '0010')
    from saccr_filing_cells where template = 'C 34.06'
"""
_PARTLY_FILLED = {
    "C 25.01": "has no SA-CVA, and nothing in rows 0130, 0230 and 0240",
    "C 34.01": "has the month of this run alone, and no answer on Art. 273a(4)",
    "C 47.00": "has only derivatives and SFTs: add your other intragroup exposures to row 0250",
}


@dataclass(frozen=True)
class Written:
    files: list[Path]
    notes: list[str]
    """What the bank must know before it merges them."""


def fileable_run(connection: DuckDBPyConnection, file: Path) -> dict[str, Any]:
    """The row of saccr_run, if that run is whole and has the cells to file."""
    [run] = fetch_dicts(connection, "from saccr_run")
    published = published_relations(connection)
    if "saccr_returns" not in published:
        raise WrongCall(f"{file} holds no returns. Run the book again with --reports.")
    if "saccr_filing_cells" not in published:
        raise WrongCall(
            f"{file} was written by an earlier release, whose layouts are out of date. "
            "Run the book again with --reports."
        )
    if not run["is_complete"]:
        raise WrongCall(
            f"{file} holds an incomplete run, which must not be filed. "
            "Mend the errors in saccr_input_errors, and run the book again."
        )
    return run


def shortfalls(
    connection: DuckDBPyConnection, run: dict[str, Any], written: Collection[str]
) -> list[str]:
    """What the written templates lack, and which ones the run left out."""
    notes = [f"{name} {about}." for name, about in _PARTLY_FILLED.items() if name in written]
    [(unnamed,)] = connection.execute(_UNNAMED).fetchall()
    if unnamed and "C 34.06" in written:
        notes.append(
            f"C 34.06 has no name in {unnamed} of its rows. Fill the column name of counterparties."
        )
    if run["format_version"] == 2:
        notes.append(
            "An earlier build wrote this file. Its notionals, C 25.01 and C 47.00 have since been "
            "corrected, so run the book again before you file."
        )
    day = run["reporting_date"]
    if (day + timedelta(days=1)).day != 1:
        notes.append(f"{day} is not the last day of a month, which the returns ask for.")
    elif day.month % 3:
        notes.append(f"{day} ends no calendar quarter, so only C 34.01 may be of use.")
    query = "select message from saccr_diagnostics where code = 'CCR090' order by message"
    return notes + [message for (message,) in connection.execute(query).fetchall()]


@contextmanager
def scratch_in(folder: Path) -> Iterator[Path]:
    """A place to write, so that nothing is moved into the folder until all is written."""
    if folder.exists() and not folder.is_dir():
        raise WrongCall(f"{folder} is a file. Name a folder to export into.")
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".saccr-export-", dir=folder) as scratch:
        yield Path(scratch)


def export_cells(file: Path, folder: Path, schema: str | None = None) -> Written:
    with open_run(file, schema) as connection:
        run = fileable_run(connection, file)
        query = "select template, bool_or(datapoint is not null) from saccr_filing_cells group by 1"
        is_in_model = dict(connection.execute(query).fetchall())
        notes = ["This is not a complete filing. Merge these cells into your own returns."]
        if not any(is_in_model.values()):
            notes.append(
                f"No code was checked against a taxonomy for {run['regime']} at "
                f"{run['reporting_date']}. Compare them with the current templates."
            )
        notes += shortfalls(connection, run, is_in_model)
        with scratch_in(folder) as scratch:
            write_csv(connection, _CELLS, scratch / _FILE)
            return Written([(scratch / _FILE).replace(folder / _FILE)], notes)
