"""Loads the rows that are to be added to a book."""

from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

from duckdb import DuckDBPyConnection

from saccr.common.sql import select_rows
from saccr.errors import WrongCall
from saccr.reading import ReadOptions
from saccr.reading.declarations import declared_tables
from saccr.reading.discovery import Location, discover, form_of
from saccr.reading.faults import FAULT_COLUMNS, MISSING_TABLE, Fault
from saccr.reading.loose import read_file
from saccr.reading.tables import ReadTable, empty_table, read_table

ADDABLE = (
    "trades",
    "netting_sets",
    "counterparties",
    "margin_agreements",
    "collateral",
    "fx_rates",
)


def _read(
    path: Path, options: ReadOptions, scratch: Path
) -> tuple[Mapping[str, ReadTable], list[Fault]]:
    tables = declared_tables()
    locations: dict[str, Location] = {}
    faults: list[Fault] = []
    if path.is_dir() or form_of(path) == "workbook":
        locations, faults = discover(path.absolute(), options)
    if not path.is_dir() and not locations:
        return {"trades": read_file(tables["trades"], path, options, scratch)}, []
    if others := sorted(locations.keys() - ADDABLE):
        raise WrongCall(
            f"{path} holds {', '.join(others)}. A what-if can add only {', '.join(ADDABLE)}."
        )
    read = {name: read_table(tables[name], at, options, scratch) for name, at in locations.items()}
    return read, [fault for fault in faults if fault.code != MISSING_TABLE or not fault.table_name]


def load_additions(connection: DuckDBPyConnection, path: Path, options: ReadOptions) -> None:
    """Fill the schema `added` with each table that may be added to, and with `faults`."""
    if not path.exists():
        raise WrongCall(f"There is no file or folder {path}. Name a file of new trades.")
    with TemporaryDirectory(prefix="saccr-", ignore_cleanup_errors=True) as scratch:
        read, faults = _read(path, options, Path(scratch))
        faults += [fault for table in read.values() for fault in table.faults]
        if not faults and not any(table.row_count for table in read.values()):
            raise WrongCall(f"{path} has no rows to add.")
        connection.execute("create schema added")
        for name in ADDABLE:
            source = read.get(name) or empty_table(declared_tables()[name])
            connection.execute(f"create table added.{name} as {source.sql}")
    rows = [[getattr(fault, column) for column in FAULT_COLUMNS] for fault in faults]
    listing = select_rows(dict.fromkeys(FAULT_COLUMNS, "varchar"), rows)
    connection.execute(f"create table added.faults as {listing}")
