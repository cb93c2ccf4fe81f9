"""Holds a file's headings against the rules for its table."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from saccr.reading.declarations import Table
from saccr.reading.faults import MISSING_COLUMN, UNKNOWN_COLUMN, Fault, UnreadableError, excerpt
from saccr.reading.headings import Header
from saccr.reading.mapping.layout import heading_key
from saccr.reading.mapping.places import matching
from saccr.reading.mapping.rules import ColumnRule, TableRule
from saccr.reading.mapping.units import columns_under, states_unit
from saccr.reading.mapping.usual import usual_column, usual_names
from saccr.reading.names import SPACES, nearest
from saccr.reading.titles import UnitStatedError


def rules_in_force(table: Table, rule: TableRule, theirs: Header) -> dict[str, ColumnRule]:
    """The mapping's rules, and one for each spare heading that has the name of a column."""
    taken = {heading_key(given.heading) for given in rule.columns.values() if given.heading}
    taken |= set(map(heading_key, matching(rule.ignore, theirs.headings)))
    rules = dict(rule.columns)
    for position in theirs.positions.values():
        heading = theirs.headings[position]
        column = table.column_for(heading)
        if column and column.name not in rules and heading_key(heading) not in taken:
            rules[column.name] = ColumnRule(rule.place, heading, headings=(heading,))
    return rules


def absent_headings(rules: Mapping[str, ColumnRule], theirs: Header, origin: str) -> list[Fault]:
    found = [heading.strip(SPACES) for heading in theirs.headings if heading.strip(SPACES)]
    keys = set(map(heading_key, found))
    return [
        Fault(
            MISSING_COLUMN,
            f'{rule.place} takes {name} from "{excerpt(heading)}", which is no heading of '
            f'{origin}. The nearest is "{excerpt(nearest(heading, found or [""]))}". '
            f"The headings are {excerpt(', '.join(found), 400)}."
            + " In sql, double quotes mark a heading and single quotes mark text."
            * bool(rule.sql),
            theirs.table.name,
            field_name=name,
            expected_value=heading,
        )
        for name, rule in rules.items()
        for heading in rule.headings
        if heading_key(heading) not in keys
    ]


def unscaled_units(
    table: Table, rules: Mapping[str, ColumnRule], problems: Sequence[UnreadableError]
) -> Iterator[UnreadableError]:
    """The file's problems. A unit is one for each column that it may cover and has no scale."""
    read = {name: rule for name, rule in rules.items() if rule.headings and rule.values is None}

    def advice(name: str) -> str:
        return (
            f"but {read[name].place} gives {name} no scale. Add one, such as 1000 for thousands, "
            "0.01 for percentages, or 1 if its figures stand as they are."
        )

    for problem in problems:
        if not isinstance(problem, UnitStatedError):
            yield problem
            continue
        title = problem.value or ""
        for name in columns_under(title, (table.columns[name] for name in read)):
            if read[name].scale is None:
                words = f'states a unit, "{excerpt(title)}", {advice(name)}'
                yield UnreadableError(words, problem.line, title)
    for name, rule in read.items():
        if rule.scale is None and table.columns[name].sql_type == "double":
            for heading in filter(states_unit, rule.headings):
                words = f'states a unit in the heading "{excerpt(heading)}", {advice(name)}'
                yield UnreadableError(words, value=heading)


def shown_as(name: str, rule: ColumnRule) -> str:
    """A column in the bank's words and in ours, for a message."""
    headings = " and ".join(map(excerpt, rule.headings))
    if headings == name:
        return name
    return f"{headings} ({name})" if headings else f"{name} (set in {str(rule.place)[:-1]})"


@dataclass(frozen=True)
class MappedHeader(Header):
    """The bank's headings, with the positions of our columns."""

    rule: TableRule
    rules: Mapping[str, ColumnRule]

    def shown(self, name: str) -> str:
        return shown_as(name, self.rules[name])

    def missing_columns(self, origin: str) -> list[Fault]:
        found = excerpt(", ".join(filter(None, self.headings)), 400)
        return [
            Fault(
                MISSING_COLUMN,
                f"{self.rule.place} maps {self.table.name} without {wanted}. Add it under columns. "
                f"The headings of {origin} are {found}.",
                self.table.name,
                field_name=name,
                expected_value=wanted,
            )
            for name, wanted in self.missing.items()
        ]

    def _is_given(self, name: str) -> bool:
        """Whether the column is mapped, or another that says the same."""
        directions = usual_names()["directions"]
        replaced = [c.name for c in self.table.columns.values() if name in c.stand_ins]
        alike = [*replaced, *(directions if name in directions else ())]
        return any(other in self.rules for other in (name, *alike))

    def unknown_columns(self, origin: str, unnamed: Sequence[int]) -> list[Fault]:
        """An extract has many columns that bear on nothing. Those that look as if they do, warn."""
        read = [heading for rule in self.rules.values() for heading in rule.headings]
        settled = set(map(heading_key, [*read, *matching(self.rule.ignore, self.headings)]))
        faults = []
        for heading in self.headings:
            if heading_key(heading) in settled or not heading.strip(SPACES):
                continue
            near, name = usual_column(self.table, heading), excerpt(heading)
            if near and not self._is_given(near):
                advice = f"It may hold {near}."
            elif not self.rule.columns:
                near = nearest(heading, self.table.columns)
                advice = f"The nearest known column is {near}."
            else:
                continue
            detail = (
                f"{origin} has a column {name}, which is not read. {advice} "
                "Map it, or list it under the key ignore."
            )
            faults.append(Fault(UNKNOWN_COLUMN, detail, self.table.name, None, name, near, name))
        return faults
