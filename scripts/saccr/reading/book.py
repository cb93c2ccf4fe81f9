"""Opens a book: one query for each input model."""

import hashlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import duckdb

from saccr.reading.declarations import (
    MODEL_PREFIX,
    PARSED_TYPES,
    Table,
    declared_tables,
)
from saccr.reading.options import ReadOptions
from saccr.reading.sql import Value, file_literal, identifier, literal, select_rows

FAULTS = "code table_name row_key field_name expected_value actual_value detail"
FILES = {
    "table_name": "varchar",
    "file_name": "varchar",
    "row_count": "bigint",
    "sha256": "varchar",
}


@dataclass(frozen=True)
class InputQuery:
    sql: str
    materialize: bool


@dataclass(frozen=True)
class Book:
    queries: Mapping[str, InputQuery]


def _select(table: Table, present: list[str], line: str) -> str:
    items = []
    for column in table.columns.values():
        text = "cast(null as varchar)"
        if column.name in present:
            text = f"nullif(trim(cast({identifier(column.name)} as varchar)), '')"
        value = f"try_cast({text} as {column.sql_type})"
        if column.type in ("currency", "rating"):
            value = f"upper({text})"
        items.append(f"coalesce({value}, {literal(column.default)}) as {column.name}")
        if column.type in PARSED_TYPES:
            items.append(
                f"case when {value} is null then {text} end as {column.name}__text"
            )
    return "select " + ",\n".join([*items, f"cast({line} as bigint) as source_line"])


@contextmanager
def open_book(folder: Path, options: ReadOptions | None = None) -> Iterator[Book]:
    queries = {}
    faults: list[list[Value]] = []
    files: list[list[Value]] = []
    for table in declared_tables().values():
        query = InputQuery(_select(table, [], "null") + " where false", False)
        csv, parquet = (
            folder.resolve() / f"{table.name}.{end}" for end in ("csv", "parquet")
        )
        if csv.exists():
            path, line = csv, "row_number() over () + 1"
            source = f"read_csv({file_literal(csv)}, all_varchar=true, header=true, delim=',')"
        else:
            path, line = parquet, "file_row_number + 1"
            source = f"read_parquet({file_literal(parquet)})"
        if path.exists():
            rows = duckdb.connect().sql(f"from {source}")
            query = InputQuery(
                f"{_select(table, rows.columns, line)} from {source} as t", path == csv
            )
            digest = hashlib.sha256(path.read_bytes()).hexdigest()
            files.append([table.name, path.name, len(rows), digest])
        elif table.required:
            faults.append(
                ["CCR100", table.name, None, None, None, None, f"Add {csv.name}."]
            )
        queries[MODEL_PREFIX + table.name] = query
    fault_types = dict.fromkeys(FAULTS.split(), "varchar")
    queries[MODEL_PREFIX + "faults"] = InputQuery(
        select_rows(fault_types, faults), True
    )
    queries[MODEL_PREFIX + "files"] = InputQuery(select_rows(FILES, files), True)
    yield Book(queries)
