"""Reads one table into the select of its fixed schema."""

import errno
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from pathlib import Path

import pyarrow as pa

from saccr.common.sql import literal
from saccr.reading.columns import Conversion, StoredColumn, convert_number_text
from saccr.reading.declarations import PARSED_TYPES, Column, Table
from saccr.reading.delimited import open_delimited
from saccr.reading.discovery import Location, as_unreadable
from saccr.reading.faults import OPEN_FORMAT, Fault, UnreadableError
from saccr.reading.formats import OpenFormatError
from saccr.reading.numbers import NumberSurvey, survey_numbers
from saccr.reading.options import ReadOptions
from saccr.reading.source import Source, open_parquet
from saccr.reading.text import trimmed_sql

_MANY_ROWS = 100_000
_DISK_FULL = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)

_Inspected = Conversion | NumberSurvey | OpenFormatError


@dataclass(frozen=True)
class ReadTable:
    sql: str
    materialize: bool = False
    is_staged: bool = False
    # None if the table is absent or a fault stops it.
    row_count: int | None = None
    faults: list[Fault] = field(default_factory=list)
    has_decimal_commas: bool = False
    # 250.000 was read as 250, with nothing in the file to show that its point is decimal.
    presumes_point: bool = False


def empty_table(table: Table) -> ReadTable:
    return ReadTable(f"{_fixed_schema(table, {}, 'null')}\nwhere false")


def read_table(
    table: Table,
    location: Location,
    options: ReadOptions,
    scratch: Path,
    book_has_decimal_commas: bool = False,
) -> ReadTable:
    try:
        source = _open(table, location, options, scratch / f"{table.name}.parquet")
        warnings = source.header.unknown_columns(location.label, source.unnamed)
        if not source.row_count:
            return replace(empty_table(table), row_count=0, faults=warnings)
        found = _inspect(source, options, scratch)
        evidence = [s.evidence for s in found.values() if isinstance(s, NumberSurvey)]
        marks = {mark for column in evidence for mark in column.proofs}
        # Commas between the fields speak for decimal points.
        is_open = not marks and source.separator != "," and any(c.ambiguous for c in evidence)
        hints = {"comma"} if is_open and book_has_decimal_commas else marks
        conversions, open_formats = _convert(source, location.label, options, found, hints)
    except (UnreadableError, OSError, UnicodeError, pa.ArrowException) as error:
        if isinstance(error, OSError) and error.errno in _DISK_FULL:
            error.add_note(f"in the temporary folder {scratch.parent}, which TMPDIR sets")
            raise
        fault = as_unreadable(error).fault(table.name, location.label)
        return replace(empty_table(table), faults=[fault])
    if errors := [*source.header.missing_columns(location.label), *source.faults, *open_formats]:
        return replace(empty_table(table), faults=errors + warnings)
    # Casting many clean rows on each scan is quicker than copying them once.
    is_small_text = source.is_staged and source.row_count <= _MANY_ROWS
    materialize = is_small_text or any(c.is_costly for c in conversions.values())
    sql = _select(source, conversions)
    return ReadTable(
        sql, materialize, source.is_staged, source.row_count, warnings, "comma" in marks, is_open
    )


def _open(table: Table, location: Location, options: ReadOptions, target: Path) -> Source:
    if location.sheet is not None:
        from saccr.reading.workbook import open_sheet

        return open_sheet(table, location.path, location.sheet, options, target)
    if location.form == "parquet":
        return open_parquet(table, location.parts)
    return open_delimited(table, location.path, options.encoding, target)


def _inspect(source: Source, options: ReadOptions, scratch: Path) -> dict[str, _Inspected]:
    table = source.header.table

    def inspect(name: str) -> _Inspected:
        stored = StoredColumn(source, table.columns[name], options, scratch)
        try:
            return (
                survey_numbers(source.chunks(name)) if stored.is_number_text else stored.convert()
            )
        except OpenFormatError as error:
            return error

    with ThreadPoolExecutor(min(pa.cpu_count(), 8)) as pool:
        each = pool.map if source.row_count > _MANY_ROWS else map
        return dict(zip(source.positions, each(inspect, source.positions), strict=True))


def _convert(
    source: Source, origin: str, options: ReadOptions, found: dict[str, _Inspected], marks: set[str]
) -> tuple[dict[str, Conversion], list[Fault]]:
    table = source.header.table
    surveys = {name: survey for name, survey in found.items() if isinstance(survey, NumberSurvey)}
    for name, survey in surveys.items():
        try:
            mark = survey.settle(options.decimal_mark, marks, source.separator)
            found[name] = convert_number_text(source.column_sql(name), survey, mark)
        except OpenFormatError as error:
            found[name] = error
    faults = [
        Fault(
            OPEN_FORMAT,
            f"In {origin}, {name} {error}",
            table.name,
            str(source.line_of(name, error.value) or "") or None,
            name,
            error.expected,
            error.value,
        )
        for name, error in found.items()
        if isinstance(error, OpenFormatError)
    ]
    return {name: c for name, c in found.items() if isinstance(c, Conversion)}, faults


def _select(source: Source, conversions: Mapping[str, Conversion]) -> str:
    table = source.header.table
    items = [f"{source.line_sql} as source_line"]
    for name, conversion in conversions.items():
        items.append(f"cast({conversion.value} as {table.columns[name].sql_type}) as {name}")
        if conversion.may_be_unreadable:
            text = source.column_sql(name)
            if source.type_of(name) != pa.string():
                text = f"nullif(cast({text} as varchar), 'nan')"
            items.append(f"{text} as {name}__stored")
    joins = [conversion.join for conversion in conversions.values() if conversion.join]
    typed = (
        "select\n    " + ",\n    ".join(items) + "\nfrom " + "\n".join([source.from_sql, *joins])
    )
    return f"{_fixed_schema(table, conversions, 'source_line')}\nfrom (\n{typed}\n) as typed"


def _fixed_schema(table: Table, conversions: Mapping[str, Conversion], line: str) -> str:
    items = []
    for name, column in table.columns.items():
        conversion = conversions.get(name)
        value, unread = f"typed.{name}" if conversion else "null", "null"
        if conversion and conversion.may_be_unreadable:
            text = trimmed_sql(f"typed.{name}__stored")
            if column.option_words and "option_type" in conversions:
                value = f"coalesce({value}, {_option_word(column, text)})"
            unread = f"case when {value} is null then {text} end"
        if column.default is not None:
            value = f"coalesce({value}, {literal(column.default)})"
        items.append(f"cast({value} as {column.sql_type}) as {name}")
        if column.type in PARSED_TYPES:
            items.append(f"cast({unread} as varchar) as {name}__text")
    return "select\n    " + ",\n    ".join([*items, f"cast({line} as bigint) as source_line"])


def _option_word(column: Column, text: str) -> str:
    branches = " ".join(
        f"when {literal(word)} then {literal(flag)}" for word, flag in column.option_words.items()
    )
    return f"if(typed.option_type is null, null, case lower({text}) {branches} end)"
