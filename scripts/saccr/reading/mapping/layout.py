"""A bank's file as a table in its own headings, so that the ordinary reader can open it."""

import unicodedata
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache

from saccr.reading.declarations import Column, Table
from saccr.reading.mapping.rules import ColumnRule, TableRule
from saccr.reading.names import SPACES


@lru_cache(maxsize=4096)
def heading_key(heading: str) -> str:
    """Case and runs of spaces do not count. Signs do, since `Rate %` may stand beside `Rate`."""
    return " ".join(unicodedata.normalize("NFKC", heading).strip(SPACES).casefold().split())


@dataclass(frozen=True)
class Layout(Table):
    """Its columns are named by the bank's headings, but for those that already have our names."""

    is_declared = False
    headings: tuple[str, ...] = field(default=())

    @cached_property
    def _by_heading(self) -> dict[str, Column]:
        return {heading_key(heading): self.columns[heading] for heading in self.headings}

    def column_for(self, heading: str) -> Column | None:
        if column := self._by_heading.get(heading_key(heading)):
            return column
        column = super().column_for(heading)
        return None if column is None or column.name in self.headings else column

    def is_header(self, names: set[str]) -> bool:
        return names.issuperset(self.headings) and super().is_header(names)


def layout_of(table: Table, rule: TableRule) -> Layout:
    """Each heading takes the type of the column that it feeds, which totals and sheets go by."""
    columns: dict[str, Column] = {}
    required = table.required_beside(rule.columns)

    def directness(name: str) -> tuple[bool, bool]:
        return rule.columns[name].heading is None, table.columns[name].sql_type != "double"

    for name in sorted(rule.columns, key=directness):
        given, ours = rule.columns[name], table.columns[name]
        for heading in given.headings:
            first = columns.setdefault(heading_key(heading), _their_column(heading, ours, given))
            if name in required and len(given.headings) == 1:
                columns[heading_key(heading)] = replace(
                    first, required=True, required_unless=ours.required_unless
                )
    theirs = {column.name: column for column in columns.values()}
    unmapped = {
        name: replace(column, required=name in required and not _is_named(table, name, theirs))
        for name, column in table.columns.items()
        if name not in rule.columns
    }
    return Layout(table.name, table.description, table.required, unmapped | theirs, tuple(theirs))


def _is_named(table: Table, name: str, headings: dict[str, Column]) -> bool:
    return any(table.column_for(heading) is table.columns[name] for heading in headings)


def _their_column(heading: str, ours: Column, rule: ColumnRule) -> Column:
    if rule.values and rule.heading and ours.type != "id":
        return Column(heading, "", "choice", allowed={code: [] for code in rule.values})
    return Column(heading, "", ours.type, allowed=ours.allowed if rule.heading else {})
