"""Small helpers for talking to DuckDB, which keep a user's text as text."""

from typing import Any

from duckdb import DuckDBPyConnection

from saccr.reading.sql import identifier, literal

__all__ = ["fetch_dicts", "identifier", "literal"]


def fetch_dicts(
    connection: DuckDBPyConnection, query: str, *values: object
) -> list[dict[str, Any]]:
    cursor = connection.execute(query, values)
    names = [column[0] for column in cursor.description]
    return [dict(zip(names, row, strict=True)) for row in cursor.fetchall()]
