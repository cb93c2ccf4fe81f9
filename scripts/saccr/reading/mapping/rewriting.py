"""Writes a bank's rows under our columns. Only the mapping's own words reach this SQL."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from pathlib import Path

import duckdb
import pyarrow as pa

from saccr.common.sql import identifier, literal
from saccr.reading.columns import local_time
from saccr.reading.declarations import Column, Table
from saccr.reading.faults import UNKNOWN_CODE, Fault, RefusedError, excerpt
from saccr.reading.mapping.expressions import enclosed
from saccr.reading.mapping.header import shown_as
from saccr.reading.mapping.layout import heading_key
from saccr.reading.mapping.rules import ColumnRule, Stated, TableRule
from saccr.reading.source import LINE, Source
from saccr.reading.text import trimmed_sql, without_null_words_sql

_CODES_LISTED = 50


def name_in(theirs: Source, heading: str) -> str:
    column = theirs.header.table.column_for(heading)
    if column is None:
        raise KeyError(heading)
    return column.name


def _stored_sql(theirs: Source, name: str) -> str:
    """DuckDB would not write a timestamp's zone back."""
    kind, stored = theirs.type_of(name), theirs.column_sql(name)
    return local_time(stored, kind.tz) if pa.types.is_timestamp(kind) else stored


def text_sql(theirs: Source, name: str) -> str:
    """A cell as trimmed text, whatever type it is stored with. The code 7.0 is 7."""
    kind, stored = theirs.type_of(name), _stored_sql(theirs, name)
    if kind == pa.string():
        return trimmed_sql(stored)
    text = f"cast({stored} as varchar)"
    if pa.types.is_floating(kind) or pa.types.is_decimal(kind):
        return rf"nullif(regexp_replace({text}, '\.0+$', ''), 'nan')"
    return text


def _stated_sql(value: Stated, column: Column) -> str:
    kind = column.sql_type if column.sql_type in ("double", "date") else "varchar"
    text = value.isoformat() if isinstance(value, date) else None if value is None else str(value)
    return f"cast({literal(text)} as {kind})"


@dataclass(frozen=True)
class Rewrite:
    table: Table
    rule: TableRule
    rules: Mapping[str, ColumnRule]
    theirs: Source
    origin: str

    @property
    def is_needed(self) -> bool:
        """Columns that are only renamed or scaled are read where they lie."""
        changes = any(not rule.heading or rule.values for rule in self.rules.values())
        return changes or bool(self.rule.blank) or self.rule.distinct

    def write(self, target: Path) -> list[Fault]:
        """Returns a fault for each code that its `values` lack."""
        items = [f"{self._value(name)} as {name}" for name in self.rules]
        rows = f"select {', '.join([*items, f'saccr_line as {LINE}'])} from {self._cells}"
        if self.rule.distinct:
            rows = f"select * replace (min({LINE}) as {LINE}) from ({rows}) group by all"
        with duckdb.connect(config={"temp_directory": str(target.with_suffix(".spill"))}) as db:
            db.execute("set enable_progress_bar = false")
            try:
                db.execute(f"copy ({rows}) to {literal(str(target))} (format parquet)")
            except (duckdb.DataError, duckdb.ProgrammingError, duckdb.NotSupportedError) as error:
                if faults := list(self._failing_expressions(db)):
                    raise RefusedError(faults) from error
                raise pa.ArrowInvalid(str(error)) from error
            except duckdb.IOException as error:
                error.add_note(f"in the temporary folder {target.parent}, which TMPDIR sets")
                raise
            return [fault for name in self.rules for fault in self._unknown_codes(db, name)]

    @property
    def _cells(self) -> str:
        """Each heading that is read: as stored, as text, and for sql under its own name."""
        theirs = self.theirs
        items = [f"{theirs.line_sql} as saccr_line"]
        for name, position in theirs.positions.items():
            items.append(f"{_stored_sql(theirs, name)} as saccr_stored_{position}")
            items.append(f"{text_sql(theirs, name)} as saccr_text_{position}")
        named = {h for rule in self.rules.values() if rule.sql for h in rule.headings}
        # DuckDB tells names apart by all but the case of ASCII letters.
        for heading in {heading.encode().lower(): heading for heading in named}.values():
            text = self._unless_blank(text_sql(theirs, name_in(theirs, heading)))
            items.append(f"{text} as {identifier(heading)}")
        return f"(select {', '.join(items)} from {theirs.from_sql})"

    def _unless_blank(self, text: str) -> str:
        value = without_null_words_sql(text, "id")
        blanks = ", ".join(map(literal, self.rule.blank))
        return f"if({text} in ({blanks}), null, {value})" if blanks else value

    def _position(self, heading: str) -> int:
        return self.theirs.positions[name_in(self.theirs, heading)]

    def _code(self, rule: ColumnRule) -> str:
        """A blank is the empty code, unless the word for it is itself a code."""
        if rule.heading:
            text = f"saccr_text_{self._position(rule.heading)}"
        else:
            text = trimmed_sql(f"cast({enclosed(rule.sql or '')} as varchar)")
        codes = ", ".join(map(literal, rule.values or ()))
        return f"if({text} in ({codes}), {text}, coalesce({self._unless_blank(text)}, ''))"

    def _value(self, name: str) -> str:
        rule, column = self.rules[name], self.table.columns[name]
        if rule.values:
            codes = ", ".join(map(literal, rule.values))
            values = ", ".join(_stated_sql(value, column) for value in rule.values.values())
            return f"list_extract([{values}], list_position([{codes}], {self._code(rule)}))"
        if rule.sql:
            return enclosed(rule.sql)
        if rule.heading is None:
            return _stated_sql(rule.constant, column)
        position = self._position(rule.heading)
        blanks, stored = ", ".join(map(literal, self.rule.blank)), f"saccr_stored_{position}"
        return f"if(saccr_text_{position} in ({blanks}), null, {stored})" if blanks else stored

    def _failing_expressions(self, db: duckdb.DuckDBPyConnection) -> Iterator[Fault]:
        for name, rule in self.rules.items():
            if not rule.sql:
                continue
            values = f"select saccr_line, {enclosed(rule.sql)} as value from {self._cells}"
            try:
                db.execute(f"select max(hash(value)) from ({values})").fetchall()
            except duckdb.Error as error:
                reason = excerpt(str(error).splitlines()[0], 300)
                yield rule.place.fault(f"has sql for {name} that fails on {self.origin}: {reason}")

    def _unknown_codes(self, db: duckdb.DuckDBPyConnection, name: str) -> Iterator[Fault]:
        rule = self.rules[name]
        if not rule.values:
            return
        known = ", ".join(map(literal, ("", *rule.values)))
        found = db.execute(
            f"select code, min(saccr_line), count(*) from (select saccr_line, {self._code(rule)} "
            f"as code from {self._cells}) where code not in ({known}) group by code order by 2 "
            f"limit {_CODES_LISTED}"
        ).fetchall()
        listed = excerpt(", ".join(rule.values), 300)
        for code, line, count in found:
            others = f" and {count - 1:,} more" * (count > 1)
            like = [known for known in rule.values if heading_key(known) == heading_key(code)]
            detail = (
                f'{self.origin}, line {line}{others}, has the code "{excerpt(code)}" in '
                f"{shown_as(name, rule)}. {rule.place} lists only {listed}. Add it to the values."
                + " Case counts in a code."
                * bool(like)
            )
            yield Fault(UNKNOWN_CODE, detail, self.table.name, str(line), name, listed, code)
