"""Talks to DuckDB, and keeps users' text as text."""

import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

Value = str | float | bool | None


def literal(value: Value) -> str:
    if value is None:
        return "null"
    if not isinstance(value, str):
        return str(value).lower()
    # A file name may hold bytes that are no text, and SQL cannot hold a NUL.
    text = value.encode(errors="replace").decode().replace("\0", "?")
    return "'" + text.replace("'", "''") + "'"


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def file_literal(path: Path) -> str:
    """A path that DuckDB will not take for a pattern."""
    return literal(re.sub(r"[*?\[]", r"[\g<0>]", path.as_posix()))


def select_rows(types: Mapping[str, str], rows: Iterable[Sequence[Value]]) -> str:
    casts = ", ".join(f"cast({name} as {kind}) as {name}" for name, kind in types.items())
    values = ",\n".join(f"({', '.join(map(literal, row))})" for row in rows)
    source = values or f"({', '.join('null' for _ in types)})"
    query = f"select {casts}\nfrom (values\n{source}\n) as listed ({', '.join(types)})"
    return query if values else f"{query}\nwhere false"


def fetch_dicts(
    connection: DuckDBPyConnection, query: str, *values: object
) -> list[dict[str, Any]]:
    cursor = connection.execute(query, values)
    names = [column[0] for column in cursor.description]
    return [dict(zip(names, row, strict=True)) for row in cursor.fetchall()]
