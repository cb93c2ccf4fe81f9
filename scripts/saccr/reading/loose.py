"""Reads a file that is not part of a book, whatever its name, as a given table."""

from pathlib import Path

from saccr.reading.declarations import Table
from saccr.reading.discovery import Location, as_unreadable, form_of
from saccr.reading.faults import UnreadableError
from saccr.reading.names import name_key
from saccr.reading.options import ReadOptions
from saccr.reading.tables import ReadTable, empty_table, read_table


def _locate(table: Table, path: Path) -> Location:
    form = form_of(path)
    if form is None:
        raise UnreadableError("is in a form that is not read. Save it as .csv, .parquet or .xlsx.")
    if form != "workbook":
        return Location(path, form, [path])
    from saccr.reading.workbook import sheet_names

    sheets = sheet_names(path)
    named = [sheet for sheet in sheets if name_key(sheet) == name_key(table.name)]
    if len(named or sheets) != 1:
        raise UnreadableError(f"has several sheets. Name the one to read {table.name}.")
    return Location(path, form, [path], (named or sheets)[0])


def read_file(table: Table, path: Path, options: ReadOptions, scratch: Path) -> ReadTable:
    try:
        location = _locate(table, path.absolute())
    except (UnreadableError, OSError) as error:
        fault = as_unreadable(error).fault(table.name, path.name)
        return ReadTable(empty_table(table).sql, faults=[fault])
    return read_table(table, location, options, scratch)
