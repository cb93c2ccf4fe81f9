"""Finds the headings that a mapping's SQL reads, with DuckDB's own parser."""

import json
from collections.abc import Iterator
from typing import Any

import duckdb


def enclosed(sql: str) -> str:
    """The line ends keep a closing comment from swallowing the bracket."""
    return f"(\n{sql}\n)"


def headings_in(sql: str) -> tuple[str, ...]:
    """Raises ValueError unless the text is one expression."""
    with duckdb.connect() as connection:
        for query in (f"select {enclosed(sql)}", f"select {sql}"):
            [(tree,)] = connection.execute("select json_serialize_sql(?)", [query]).fetchall()
            parsed = json.loads(tree)
            if parsed["error"]:
                raise ValueError(parsed["error_message"])
    items = [item for each in parsed["statements"] for item in each["node"].get("select_list", ())]
    if len(items) != 1:
        raise ValueError("it is not one expression")
    return tuple(dict.fromkeys(_columns(items[0])))


def _columns(tree: Any) -> Iterator[str]:
    if isinstance(tree, list):
        for branch in tree:
            yield from _columns(branch)
    elif isinstance(tree, dict):
        kind = tree.get("class")
        if kind == "COLUMN_REF":
            yield tree["column_names"][0]
        elif kind == "LAMBDA":
            parameters = set(_columns(tree["lhs"]))
            yield from (name for name in _columns(tree["expr"]) if name not in parameters)
        elif kind in ("SUBQUERY", "STAR"):
            raise ValueError("it may read only the headings of its own file, each by name")
        else:
            yield from _columns(list(tree.values()))
