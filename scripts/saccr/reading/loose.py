"""Reads a file that is not part of a book, whatever its name, as a given table."""

from pathlib import Path

from saccr.reading.declarations import Table
from saccr.reading.discovery import NOT_READ, Location, as_unreadable, form_of, locate_packed
from saccr.reading.faults import UnreadableError
from saccr.reading.options import ReadOptions
from saccr.reading.tables import ReadTable, empty_table, read_table


def _locate(table: Table, path: Path) -> Location:
    form = form_of(path)
    if form is None:
        raise UnreadableError(NOT_READ)
    if form in ("gzip", "zip"):
        return locate_packed(table, path)
    if form != "workbook":
        return Location(path, form, [path])
    from saccr.reading.workbook import only_sheet

    return Location(path, form, [path], only_sheet(table, path))


def read_file(table: Table, path: Path, options: ReadOptions, scratch: Path) -> ReadTable:
    try:
        location = _locate(table, path.absolute())
    except (UnreadableError, OSError) as error:
        fault = as_unreadable(error).fault(table.name, path.name)
        return ReadTable(empty_table(table).sql, faults=[fault])
    return read_table(table, location, options, scratch)
