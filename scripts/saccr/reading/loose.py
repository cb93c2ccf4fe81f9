"""Reads a file that is not part of a book, whatever its name, as a given table."""

from pathlib import Path

from saccr.reading.declarations import Table
from saccr.reading.discovery import NOT_READ, Location, as_unreadable, form_of, locate_packed
from saccr.reading.faults import UnreadableError
from saccr.reading.mapping.places import locate_file
from saccr.reading.mapping.rules import BookMapping
from saccr.reading.options import ReadOptions
from saccr.reading.parts import read_part
from saccr.reading.tables import ReadTable, empty_table


def _locate(table: Table, path: Path, is_mapped: bool) -> Location:
    form = form_of(path)
    if form is None and is_mapped:
        return locate_file(table, path)
    if form is None:
        raise UnreadableError(NOT_READ)
    if form in ("gzip", "zip"):
        return locate_packed(table, path)
    if form != "workbook":
        return Location(path, form, [path])
    from saccr.reading.workbook import only_sheet

    return Location(path, form, [path], only_sheet(table, path))


def read_file(
    table: Table,
    path: Path,
    options: ReadOptions,
    scratch: Path,
    mapping: BookMapping | None = None,
) -> ReadTable:
    try:
        location = _locate(table, path.absolute(), mapping is not None)
    except (UnreadableError, OSError) as error:
        fault = as_unreadable(error).fault(table.name, path.name)
        return ReadTable(empty_table(table).sql, faults=[fault])
    return read_part(table, location, options, mapping, scratch)
