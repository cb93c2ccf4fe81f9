"""Checks that a run's returns can be filed, and lists their cells by table, row and column."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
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
        value, text_value, unit, sheet_label, row_label, column_label, legal_entities
    from saccr_filing_cells
    inner join (select template, sheet, row_code, column_code, sheet_label, row_label, column_label
        from saccr_returns) using (template, sheet, row_code, column_code)
    order by template, filed_sheet, row_position, column_code
"""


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


def left_out(connection: DuckDBPyConnection) -> list[str]:
    query = "select message from saccr_diagnostics where code = 'CCR090' order by message"
    return [message for (message,) in connection.execute(query).fetchall()]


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
        fileable_run(connection, file)
        with scratch_in(folder) as scratch:
            write_csv(connection, _CELLS, scratch / _FILE)
            return Written([(scratch / _FILE).replace(folder / _FILE)], left_out(connection))
