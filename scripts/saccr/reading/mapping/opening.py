"""Opens a bank's file as one of our tables. The ordinary reader then types its columns."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc

from saccr.reading.declarations import Table
from saccr.reading.discovery import Location
from saccr.reading.faults import RefusedError, UnreadableError, excerpt
from saccr.reading.mapping.header import (
    MappedHeader,
    absent_headings,
    rules_in_force,
    unscaled_units,
)
from saccr.reading.mapping.layout import layout_of
from saccr.reading.mapping.rewriting import Rewrite, name_in
from saccr.reading.mapping.rules import ColumnRule, TableRule
from saccr.reading.options import ReadOptions
from saccr.reading.source import Source, read_footer
from saccr.reading.tables import open_source
from saccr.reading.titles import SheetDatedError


def open_mapped(
    rule: TableRule, table: Table, location: Location, options: ReadOptions, target: Path
) -> Source:
    theirs = open_source(layout_of(table, rule), location, options, target)
    rules, origin = rules_in_force(table, rule, theirs.header), location.label
    problems = [
        problem
        for problem in unscaled_units(table, rules, theirs.problems)
        if rule.check_name_date or not isinstance(problem, SheetDatedError)
    ]
    if absent := absent_headings(rules, theirs.header, origin):
        raise RefusedError([*absent, *(problem.fault(table.name, origin) for problem in problems)])
    rewrite = Rewrite(table, rule, rules, theirs, origin)
    if rewrite.is_needed:
        path = target.with_suffix(".mapped.parquet")
        faults = rewrite.write(path)
        footer = read_footer(path)
        source = replace(
            theirs,
            parts=[path],
            footers=[footer],
            schema=footer.schema.to_arrow_schema(),
            is_staged=True,
            faults=[*theirs.faults, *faults],
        )
        positions = {name: position for position, name in enumerate(rules)}
    else:
        source = theirs
        positions = {n: theirs.positions[name_in(theirs, r.headings[0])] for n, r in rules.items()}
    source = replace(
        source,
        header=MappedHeader(table, theirs.header.headings, positions, rule, rules),
        positions=positions,
        original=theirs,
        adjustments={name: sql for name, given in rules.items() if (sql := _adjustment(given))},
    )
    return replace(source, problems=[*problems, *_scaled_twice(source, rules)])


def _adjustment(rule: ColumnRule) -> str | None:
    value = "cast({} as double)"
    if rule.scale not in (None, 1) and rule.scale:
        # Dividing by 100 rounds once, where multiplying by 0.01 rounds twice.
        inverse = 1 / rule.scale
        operator, factor = ("/", inverse) if inverse.is_integer() else ("*", rule.scale)
        value = f"{value} {operator} cast('{factor!r}' as double)"
    elif not rule.absolute:
        return None
    return f"abs({value})" if rule.absolute else value


def _scaled_twice(source: Source, rules: Mapping[str, ColumnRule]) -> Iterator[UnreadableError]:
    """The reader takes 2.5% for 0.025 by itself."""
    for name, rule in rules.items():
        if abs(rule.scale or 1) == 1 or source.type_of(name) != pa.string():
            continue
        for chunk in source.chunks(name):
            if shares := chunk.filter(pc.match_substring(chunk, "%")):
                value = shares[0].as_py()
                yield UnreadableError(
                    f'has "{excerpt(value)}" in {source.header.shown(name)}, which is read as a '
                    f"fraction already, and {rule.place} would scale it again. Set the scale to 1.",
                    source.line_of(name, value),
                    value,
                )
                break
