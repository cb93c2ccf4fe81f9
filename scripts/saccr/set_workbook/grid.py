"""What a sheet holds, before it has cell addresses.

A formula names a cell of its own row as [key], one of any sheet as [Sheet.key:3], and a run of
rows as [Sheet.key:3:9], counting from 0. Any other lower-case word is a defined name: a step, or a
parameter of the rule book. No text from a book ever goes into a formula.
"""

from dataclasses import dataclass, field
from datetime import date
from typing import Literal

Look = Literal["text", "amount", "factor", "count", "date"]


@dataclass(frozen=True, slots=True)
class Formula:
    text: str
    figure: float | None = None
    """The run's own value for this cell, where it keeps one."""


@dataclass(frozen=True, slots=True)
class Foreign:
    """An input that depends on other netting sets."""

    value: float


Cell = Formula | Foreign | str | float | date | None


@dataclass(frozen=True)
class Column:
    key: str
    heading: str
    look: Look = "text"
    article: str | None = None
    is_checked: bool = False


@dataclass
class Table:
    """A column that no row mentions is left out."""

    name: str
    purpose: str
    columns: list[Column]
    rows: list[dict[str, Cell]] = field(default_factory=list)

    def cell(self, key: str, row: int) -> str:
        return f"[{self.name}.{key}:{row}]"

    def span(self, key: str, rows: range | None = None) -> str:
        """Of no rows it is 0, so that it can still be summed."""
        rows = range(len(self.rows)) if rows is None else rows
        return f"[{self.name}.{key}:{rows[0]}:{rows[-1]}]" if rows else "0"


@dataclass(frozen=True)
class Line:
    """A step of the whole set. Its cell has the defined name `name`."""

    name: str
    label: str
    cell: Cell
    look: Look = "amount"
    article: str | None = None
    note: str | None = None


@dataclass
class Steps:
    """A sheet of lines, under headings."""

    name: str
    purpose: str
    lines: list[Line | str]


def spans(keys: list[object]) -> dict[object, range]:
    """From the first row of each key to its last."""
    found: dict[object, range] = {}
    for row, key in enumerate(keys):
        found[key] = range(found[key].start if key in found else row, row + 1)
    return found
