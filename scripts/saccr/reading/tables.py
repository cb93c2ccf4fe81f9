"""Reads one table into the select of its fixed schema."""

import errno
from collections.abc import Callable, Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from pathlib import Path

import pyarrow as pa

from saccr.common.sql import literal
from saccr.reading.archives import unpack
from saccr.reading.columns import Conversion, StoredColumn, SurveyedDates, convert_number_text
from saccr.reading.controls import control_faults
from saccr.reading.declarations import PARSED_TYPES, Column, Table
from saccr.reading.delimited import open_delimited, top_of_text
from saccr.reading.discovery import Location, as_unreadable
from saccr.reading.faults import OPEN_FORMAT, Fault, RefusedError, UnreadableError
from saccr.reading.formats import OpenFormatError, pooled
from saccr.reading.headings import Row, find_header
from saccr.reading.numbers import NumberSurvey, survey_numbers
from saccr.reading.options import ReadOptions
from saccr.reading.source import Source, open_parquet
from saccr.reading.text import trimmed_sql, without_null_words_sql

_MANY_ROWS = 100_000
_DISK_FULL = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)

_Inspected = Conversion | NumberSurvey | SurveyedDates
Opener = Callable[[Table, Location, ReadOptions, Path], Source]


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
    opener: Opener | None = None,
) -> ReadTable:
    try:
        target = scratch / f"{table.name}.parquet"
        source = (opener or open_source)(table, location, options, target)
        found = _inspect(source, scratch) if source.row_count else {}
        evidence = [s.evidence for s in found.values() if isinstance(s, NumberSurvey)]
        marks = pooled(evidence).proofs
        # Commas between the fields speak for decimal points.
        is_open = not marks and source.separator != "," and any(c.ambiguous for c in evidence)
        is_hinted = is_open and book_has_decimal_commas
        conversions, open_formats = _convert(source, location.label, options, found, is_hinted)
    except RefusedError as error:
        return replace(empty_table(table), faults=error.faults)
    except (UnreadableError, OSError, UnicodeError, pa.ArrowException) as error:
        if isinstance(error, OSError) and error.errno in _DISK_FULL:
            error.add_note(f"in the temporary folder {scratch.parent}, which TMPDIR sets")
            raise
        fault = as_unreadable(error).fault(table.name, location.label)
        return replace(empty_table(table), faults=[fault])
    errors = [problem.fault(table.name, location.label) for problem in source.problems]
    header = source.header
    if source.row_count or errors or not header.positions:
        errors += header.missing_columns(location.label)
    errors += [*source.faults, *open_formats]
    if header.positions and not source.problems:
        if source.original is None:
            errors += control_faults(source, location.label, conversions)
        elif source.original.closing and not open_formats:
            errors += _original_controls(source.original, location.label, options, is_hinted)
    for name in source.adjustments.keys() & conversions.keys():
        adjusted = source.adjustments[name].format(conversions[name].value)
        conversions[name] = replace(conversions[name], value=adjusted)
    is_told = header.is_foreign and errors
    faults = errors if is_told else errors + header.unknown_columns(location.label, source.unnamed)
    if not source.row_count or source.problems or not header.can_be_checked:
        return replace(empty_table(table), row_count=None if errors else 0, faults=faults)
    # The other faults stop the run too, but the rows go on, so that it lists their errors as well.
    unread = {f.field_name: Conversion("null", True) for f in open_formats if f.field_name}
    # Casting many clean rows on each scan is quicker than copying them once.
    is_small_text = source.is_staged and source.row_count <= _MANY_ROWS
    return ReadTable(
        _select(source, conversions | unread),
        materialize=is_small_text or any(c.is_costly for c in conversions.values()),
        is_staged=source.is_staged or location.is_packed,
        row_count=None if errors else source.row_count,
        faults=faults,
        has_decimal_commas="comma" in marks,
        presumes_point=is_open,
    )


def _unpacked(table: Table, location: Location, target: Path) -> Location:
    """A location that can be opened as it is, with the sheet of a workbook settled."""
    path, parts, sheet = location.path, location.parts, location.sheet
    if location.is_packed:
        path = target.with_suffix(".unpacked")
        unpack(location.path, location.member, path)
        parts = [path]
    if location.form == "workbook":
        from saccr.reading.workbook import only_sheet, sheet_names

        if location.is_packed and location.sheet not in (None, *sheet_names(path)):
            raise UnreadableError(f"is missing. The sheets are {', '.join(sheet_names(path))}.")
        if location.is_packed and location.sheet is None and len(sheet_names(path)) > 1:
            raise UnreadableError("holds a workbook of several sheets. Unpack it.")
        sheet = sheet or only_sheet(table, path)
    return Location(path, location.form, parts, sheet)


def open_source(table: Table, location: Location, options: ReadOptions, target: Path) -> Source:
    file = _unpacked(table, location, target)
    if file.sheet:
        from saccr.reading.workbook import open_sheet

        return open_sheet(table, file.path, file.sheet, options, target)
    if file.form == "parquet":
        return open_parquet(table, file.parts)
    return open_delimited(table, file.path, options, target)


def headings_of(table: Table, location: Location, options: ReadOptions, target: Path) -> Row:
    """The header row alone."""
    file = _unpacked(table, location, target)
    if file.form == "parquet":
        return open_parquet(table, file.parts).header.headings
    if file.sheet:
        from saccr.reading.workbook import top_of_sheet

        return find_header(table, top_of_sheet(file.path, file.sheet))[1].headings
    return find_header(table, top_of_text(table, file.path, options))[1].headings


def _original_controls(
    source: Source, origin: str, options: ReadOptions, is_hinted: bool
) -> list[Fault]:
    """A file totals its figures as it writes them, before a mapping changes any."""
    columns = source.header.table.columns
    has_figures = any(closing.figures for closing in source.closing)
    numbers = [n for n in source.positions if has_figures and columns[n].sql_type == "double"]
    found: dict[str, _Inspected] = {name: survey_numbers(source.chunks(name)) for name in numbers}
    conversions, open_formats = _convert(source, origin, options, found, is_hinted)
    return [*open_formats, *control_faults(source, origin, conversions)]


def _inspect(source: Source, scratch: Path) -> dict[str, _Inspected]:
    table = source.header.table

    def inspect(name: str) -> _Inspected:
        stored = StoredColumn(source, table.columns[name], scratch)
        return survey_numbers(source.chunks(name)) if stored.is_number_text else stored.convert()

    with ThreadPoolExecutor(min(pa.cpu_count(), 8)) as pool:
        each = pool.map if source.row_count > _MANY_ROWS else map
        return dict(zip(source.positions, each(inspect, source.positions), strict=True))


def _convert(
    source: Source, origin: str, options: ReadOptions, found: dict[str, _Inspected], is_hinted: bool
) -> tuple[dict[str, Conversion], list[Fault]]:
    marks = pooled(s.evidence for s in found.values() if isinstance(s, NumberSurvey))
    orders = pooled(s.survey.evidence for s in found.values() if isinstance(s, SurveyedDates))
    conversions, faults = {}, []
    for name, column in found.items():
        try:
            if isinstance(column, NumberSurvey):
                mark = column.settle(options.decimal_mark, marks, source.separator, is_hinted)
                conversions[name] = convert_number_text(source.column_sql(name), column, mark)
            elif isinstance(column, SurveyedDates):
                order = column.survey.evidence.settle("date_order", options.date_order, orders)
                conversions[name] = column.convert(order)
            else:
                conversions[name] = column
        except OpenFormatError as error:
            line = str(source.line_of(name, error.value) or "") or None
            detail = f"In {origin}, {source.header.shown(name)} {error}"
            table = source.header.table.name
            faults.append(
                Fault(OPEN_FORMAT, detail, table, line, name, error.expected, error.value)
            )
    return conversions, faults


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
            text = trimmed_sql(without_null_words_sql(f"typed.{name}__stored", column.type))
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
