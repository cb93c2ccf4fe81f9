"""The input tables and their columns, as models/01_inputs declares them."""

from collections.abc import Collection
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Any, ClassVar

import yaml

from saccr.common.project import PROJECT_DIR
from saccr.reading.names import name_key

MODEL_PREFIX = "saccr_book_"
PARSED_TYPES = {
    "number": "double",
    "integer": "double",
    "date": "date",
    "flag": "boolean",
}


@dataclass(frozen=True)
class Column:
    name: str
    description: str
    type: str
    required: bool = False
    required_unless: str | list[str] | None = None
    default: bool | float | str | None = None
    min: float | None = None
    max: float | None = None
    allowed: dict[str, list[str]] = field(default_factory=dict)
    words: dict[str, bool] = field(default_factory=dict)
    option_words: dict[str, bool] = field(default_factory=dict)

    @property
    def stand_ins(self) -> list[str]:
        """The columns of which any one serves in its place."""
        unless = self.required_unless
        return [unless] if isinstance(unless, str) else unless or []

    @property
    def sql_type(self) -> str:
        return PARSED_TYPES.get(self.type, "varchar")


@dataclass(frozen=True)
class Table:
    # False for a bank's file in its own headings.
    is_declared: ClassVar[bool] = True
    name: str
    description: str
    required: bool
    columns: dict[str, Column]

    @cached_property
    def _by_key(self) -> dict[str, Column]:
        return {name_key(name): column for name, column in self.columns.items()}

    def column_for(self, heading: str) -> Column | None:
        return self._by_key.get(name_key(heading))

    @cached_property
    def required_names(self) -> list[str]:
        return [name for name, column in self.columns.items() if column.required]

    def required_beside(self, present: Collection[str]) -> list[str]:
        """The required columns that none of these stands in for."""
        required = (self.columns[name] for name in self.required_names)
        return [c.name for c in required if not any(name in present for name in c.stand_ins)]

    def is_header(self, names: set[str]) -> bool:
        """Whether a row that names these columns is beyond doubt the header."""
        return names.issuperset(self.required_beside(names))


def _column(entry: dict[str, Any]) -> Column:
    meta = entry["config"]["meta"]
    known = {key: value for key, value in meta.items() if key in Column.__dataclass_fields__}
    return Column(entry["name"], entry["description"], **known)


@cache
def declared_tables() -> dict[str, Table]:
    """Every input table by name, the required ones first."""
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    tables = []
    for path in sorted((PROJECT_DIR / "models" / "01_inputs").glob(f"{MODEL_PREFIX}*.yml")):
        (model,) = yaml.load(path.read_bytes(), loader)["models"]
        meta = model["config"]["meta"]
        columns = {entry["name"]: _column(entry) for entry in model["columns"]}
        tables.append(Table(meta["table"], model["description"], meta["required"], columns))
    return {table.name: table for table in sorted(tables, key=lambda table: not table.required)}
