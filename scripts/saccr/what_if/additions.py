"""Loads the rows that are to be added to a book."""

from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

from duckdb import DuckDBPyConnection

from saccr.common.sql import select_rows
from saccr.errors import WrongCall
from saccr.player.engine import CATALOG
from saccr.reading import InputQuery, ReadOptions
from saccr.reading.declarations import declared_tables
from saccr.reading.discovery import Location, form_of
from saccr.reading.faults import FAULT_COLUMNS, MISSING_TABLE, Fault
from saccr.reading.loose import read_file
from saccr.reading.mapping.parsing import load_mapping
from saccr.reading.mapping.places import locate_tables
from saccr.reading.mapping.rules import BookMapping
from saccr.reading.parts import joined, read_part
from saccr.reading.tables import ReadTable, empty_table

ADDABLE = (
    "trades",
    "notional_schedules",
    "netting_sets",
    "counterparties",
    "margin_agreements",
    "collateral",
    "fx_rates",
    "cva_hedges",
)


def _read(
    path: Path, options: ReadOptions, mapping: BookMapping | None, scratch: Path
) -> tuple[Mapping[str, ReadTable], list[Fault]]:
    tables = declared_tables()
    locations: dict[str, list[Location]] = {}
    faults: list[Fault] = []
    if path.is_dir() or form_of(path) == "workbook":
        locations, faults = locate_tables(path.absolute(), options, mapping, is_partial=True)
    if not path.is_dir() and not locations:
        return {"trades": read_file(tables["trades"], path, options, scratch, mapping)}, []
    if others := sorted(locations.keys() - ADDABLE):
        raise WrongCall(
            f"{path} holds {', '.join(others)}. A what-if can add only {', '.join(ADDABLE)}."
        )
    read = {
        name: joined(
            tables[name], [read_part(tables[name], at, options, mapping, scratch) for at in parts]
        )
        for name, parts in locations.items()
    }
    return read, [fault for fault in faults if not _is_absence(fault)]


def _is_absence(fault: Fault) -> bool:
    return fault.code == MISSING_TABLE and fault.expected_value is not None


def with_added_origins(origins: InputQuery) -> InputQuery:
    """A finding may be on a row of the book or of the additions."""
    label = "concat_ws(' or ', added_label, label)"
    return InputQuery(
        f"select table_name, field_name, if(field_name is null, {label}, label) as label "
        f"from ({origins.sql}) left join {CATALOG}.added.origins using (table_name)",
        True,
    )


def load_additions(connection: DuckDBPyConnection, path: Path | None, options: ReadOptions) -> None:
    """Fill the schema `added` with each table, `faults` and `origins`."""
    if path and not path.exists():
        raise WrongCall(f"There is no file or folder {path}. Name a file of new trades.")
    mapping, mistakes = (None, []) if options.mapping is None else load_mapping(options.mapping)
    with TemporaryDirectory(prefix="saccr-", ignore_cleanup_errors=True) as scratch:
        # Reading the book reports the mapping's mistakes.
        is_read = path and not mistakes
        read, faults = (
            _read(path, options, mapping, Path(scratch)) if path and is_read else ({}, [])
        )
        faults += [fault for table in read.values() for fault in table.faults]
        if is_read and not (faults or any(table.row_count for table in read.values())):
            raise WrongCall(f"{path} has no rows to add.")
        connection.execute("create schema added")
        for name, table in declared_tables().items():
            source = read.get(name) or empty_table(table)
            connection.execute(f"create table added.{name} as {source.sql}")
    rows = [[getattr(fault, column) for column in FAULT_COLUMNS] for fault in faults]
    listing = select_rows(dict.fromkeys(FAULT_COLUMNS, "varchar"), rows)
    connection.execute(f"create table added.faults as {listing}")
    types = dict.fromkeys(("table_name", "added_label"), "varchar")
    origins = select_rows(types, [(name, path.name) for name in read] if path else [])
    connection.execute(f"create table added.origins as {origins}")
