"""The rows of a book that edits name, and what becomes of each."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import pyarrow as pa
from duckdb import DuckDBPyConnection

from saccr.what_if.edits import KEYS, Edit

UNNAMED_LEG = "-"
"""Names the leg whose leg_id is blank."""


@dataclass
class HeldRow:
    table: str
    old: dict[str, Any]
    new: dict[str, Any] = field(default_factory=dict)
    # The edit that gave each column of `new`.
    set_by: dict[str, Edit] = field(default_factory=dict)
    # The edit that unwinds or removes the row, in whole or in part.
    cut_by: Edit | None = None
    is_gone: bool = False

    @property
    def leg(self) -> str:
        return self.old.get("leg_id") or UNNAMED_LEG


def _places(edit: Edit) -> list[tuple[str, str]]:
    """The tables and columns in which to look for an edit's id."""
    column = KEYS[edit.table][0]
    tables = ("trades", "sft_positions") if edit.action == "unwind" else (edit.table,)
    return [(table, column) for table in tables]


class Held:
    """Reads each table of the schema `book` at most once."""

    def __init__(self, connection: DuckDBPyConnection, edits: Sequence[Edit]) -> None:
        self._connection = connection
        self._schemas: dict[str, pa.Schema] = {}
        self._found: dict[tuple[str, str, str], list[HeldRow]] = defaultdict(list)
        self.rows: dict[str, list[HeldRow]] = {name: [] for name in KEYS}
        wanted: dict[str, dict[str, set[str]]] = {name: defaultdict(set) for name in KEYS}
        for edit in edits:
            for table, column in _places(edit):
                wanted[table][column].add(edit.id)
        for table in KEYS:
            if table == "notional_schedules" and self.rows["trades"]:
                wanted[table]["trade_id"] |= {row.old["trade_id"] for row in self.rows["trades"]}
            if wanted[table]:
                self._fetch(table, wanted[table])

    def _fetch(self, table: str, wanted: Mapping[str, Collection[str]]) -> None:
        tests = " or ".join(f"{column} in (select unnest(?))" for column in wanted)
        ids = [list(values) for values in wanted.values()]
        query = f"from book.{table} where {tests} order by source_line"
        fetched = self._connection.sql(query, params=ids).to_arrow_table()
        self._schemas[table] = fetched.schema
        self.rows[table] = [HeldRow(table, old) for old in fetched.to_pylist()]
        for row in self.rows[table]:
            for column in wanted:
                self._found[table, column, row.old[column]].append(row)

    def named_by(self, edit: Edit) -> list[HeldRow]:
        """Every row with the edit's id, whatever its leg."""
        return [row for place in _places(edit) for row in self._found[*place, edit.id]]

    def schedule_of(self, row: HeldRow) -> list[HeldRow]:
        if row.table != "trades":
            return []
        steps = self._found["notional_schedules", "trade_id", row.old["trade_id"]]
        return [step for step in steps if step.leg == row.leg]

    def store(self) -> None:
        """A changed row goes to the schema `removed` as it was, and to `added` as it will be."""
        for table, rows in self.rows.items():
            old = [row.old for row in rows if row.is_gone or row.new]
            new = [row.old | row.new for row in rows if row.new and not row.is_gone]
            for schema, side in (("removed", old), ("added", new)):
                if side:
                    self._connection.register(
                        "edited_rows", pa.Table.from_pylist(side, self._schemas[table])
                    )
                    self._connection.execute(f"insert into {schema}.{table} from edited_rows")
                    self._connection.unregister("edited_rows")
