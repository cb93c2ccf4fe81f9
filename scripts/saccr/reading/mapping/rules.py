"""What a mapping says, once it has been parsed."""

from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from saccr.reading.faults import BAD_MAPPING, Fault

# A number or date in the mapping is typed, so that no format of the bank's files bears on it.
Stated = str | float | date | None


@dataclass(frozen=True)
class Place:
    """A line of the mapping."""

    file_name: str
    line: int

    def __str__(self) -> str:
        return f"{self.file_name}, line {self.line},"

    def fault(self, problem: str) -> Fault:
        return Fault(BAD_MAPPING, f"{self} {problem}", "mapping", str(self.line))


@dataclass(frozen=True)
class ColumnRule:
    """Takes a heading, an expression, or with neither the constant."""

    place: Place
    heading: str | None = None
    sql: str | None = None
    constant: Stated = None
    # All that it reads.
    headings: tuple[str, ...] = ()
    values: dict[str, Stated] | None = None
    scale: float | None = None
    absolute: bool = False


@dataclass(frozen=True)
class TableRule:
    place: Place
    files: tuple[str, ...] = ()
    sheets: tuple[str, ...] = ()
    blank: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()
    distinct: bool = False
    check_name_date: bool = True
    columns: dict[str, ColumnRule] = field(default_factory=dict)


@dataclass(frozen=True)
class BookMapping:
    path: Path
    sha256: str
    tables: dict[str, TableRule]
