"""Reads the values of edits with the reader of a book's cells."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import pyarrow as pa
import pyarrow.parquet as pq
from duckdb import DuckDBPyConnection

from saccr.reading import ReadOptions
from saccr.reading.declarations import Column, Table, declared_tables
from saccr.reading.discovery import Location
from saccr.reading.tables import read_table
from saccr.what_if.edits import OUT_OF_RANGE, UNREADABLE, Edit, Refusal, quoted

_SHARE = Column("share", "The part of a trade that is unwound.", "number")
# Values of one type are read as one column, since each bears on the format of the others.
_POOLED = {"double": Column("value", "", "number"), "date": Column("value", "", "date")}


def _column_of(edit: Edit) -> Column:
    return declared_tables()[edit.table].columns[edit.column] if edit.column else _SHARE


def _text(value: object) -> str:
    return str(value.date() if isinstance(value, datetime) else value)


def _read(
    connection: DuckDBPyConnection, column: Column, edits: Sequence[Edit], options: ReadOptions
) -> list[Any]:
    """The value of each edit, or a Refusal."""
    plain = replace(column, required=False, required_unless=None, default=None)
    with TemporaryDirectory(prefix="saccr-", ignore_cleanup_errors=True) as scratch:
        path = Path(scratch) / "the changes"
        with path.open("wb") as stream:
            pq.write_table(pa.table({column.name: [_text(edit.value) for edit in edits]}), stream)
        table = Table("changes", "", False, {column.name: plain})
        read = read_table(table, Location(path, "parquet", [path]), options, Path(scratch))
        if read.faults:
            fault = read.faults[0]
            edit = edits[int(fault.row_key or 1) - 1]
            return [Refusal(fault.code, edit, fault.detail)] * len(edits)
        query = f"select {column.name} from ({read.sql}) order by source_line"
        values = [value for (value,) in connection.execute(query).fetchall()]
    return [_judged(edit, value) for edit, value in zip(edits, values, strict=True)]


def _judged(edit: Edit, value: Any) -> Any:
    """Ranges and choices are left to the models' checks."""
    column = _column_of(edit)
    if column is _SHARE and not (value and 0 < value <= 1):
        expected = "Expected a share above 0 and up to 100%, such as 40% or 0.4."
        return Refusal(OUT_OF_RANGE, edit, f"{quoted(edit.value)} cannot be unwound. {expected}")
    if value is None:
        kind = {"flag": "true or false", "date": "a date"}.get(column.type, "a number")
        return Refusal(UNREADABLE, edit, f"{quoted(edit.value)} cannot be read as {kind}.")
    return value


def read_values(
    connection: DuckDBPyConnection, edits: Sequence[Edit], options: ReadOptions
) -> list[Any]:
    """For each edit, the column's new value or the share that goes; or else a Refusal."""
    values: list[Any] = [1.0] * len(edits)
    groups: dict[tuple[str, bool], list[int]] = defaultdict(list)
    for index, edit in enumerate(edits):
        column = _column_of(edit)
        if edit.action == "clear":
            values[index] = column.default
        elif edit.action != "remove" and edit.value is not None:
            pool = column.sql_type if column.sql_type in _POOLED else f"{edit.table}.{column.name}"
            groups[pool, isinstance(edit.value, str)].append(index)
    for (pool, is_text), indexes in groups.items():
        column = _POOLED.get(pool) or _column_of(edits[indexes[0]])
        # How the book's files write a number has no bearing on one of Python's.
        how = options if is_text else ReadOptions(decimal_mark="point")
        read = _read(connection, column, [edits[index] for index in indexes], how)
        for index, value in zip(indexes, read, strict=True):
            values[index] = value
    return values
