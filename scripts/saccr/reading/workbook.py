"""Reads the sheets of an Excel workbook."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from datetime import date
from itertools import islice
from pathlib import Path
from zipfile import ZipFile

from python_calamine import CalamineWorkbook, SheetTypeEnum

from saccr.reading import limits
from saccr.reading.declarations import Column, Table
from saccr.reading.faults import OPEN_FORMAT, Fault, UnreadableError
from saccr.reading.headings import Header, Row, find_header, names_required_columns
from saccr.reading.names import name_key
from saccr.reading.options import ReadOptions, setting_name
from saccr.reading.source import Source
from saccr.reading.staging import Body, stage
from saccr.reading.titles import sheet_problems
from saccr.reading.workbook_xml import Area, CellError, Placeholder, WorkbookXml

_DAYS_FROM_1900_TO_1904 = 1462
_EXCEL_DIGITS = 15
# The checks report these in an id or a name, with their row.
_CHECKED_ERRORS = ("#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!")
_TYPED_DATE = re.compile(r"\s*\d\d?[./-]\d\d?[./-]\d\d")


@contextmanager
def _opened(path: Path) -> Iterator[tuple[CalamineWorkbook, WorkbookXml]]:
    with path.open("rb") as stream:
        try:
            xml = WorkbookXml(ZipFile(stream))
            stream.seek(0)
            with CalamineWorkbook.from_filelike(stream) as workbook:
                yield workbook, xml
        except (UnreadableError, KeyboardInterrupt, SystemExit):
            raise
        # Damage surfaces as errors of zip, zlib, XML and calamine, whose panics are no Exception.
        except BaseException as error:
            raise UnreadableError(
                "is cut off, damaged, protected by a password or no .xlsx workbook. "
                "Open it in Excel and save it again."
            ) from error


def sheet_names(path: Path) -> list[str]:
    with _opened(path) as (workbook, _):
        return [s.name for s in workbook.sheets_metadata if s.typ == SheetTypeEnum.WorkSheet]


def only_sheet(table: Table, path: Path) -> str:
    """The sheet of a workbook that is known to stand for one table."""
    sheets = sheet_names(path)
    named = [sheet for sheet in sheets if name_key(sheet) == name_key(table.name)]
    if len(named or sheets) != 1:
        raise UnreadableError(f"has several sheets. Name the one to read {table.name}.")
    return (named or sheets)[0]


def is_empty(path: Path, sheet: str) -> bool:
    with _opened(path) as (_, xml):
        return xml.is_empty(sheet)


def _cells(path: Path, sheet: str) -> tuple[Iterator[list[object]], list[Area], bool]:
    """A sheet's rows from A1, all of one width; its merged cells; whether days count from 1904."""
    with _opened(path) as (workbook, xml):
        shown, merged = xml.shown_text(sheet), xml.merged(sheet)
        stored = workbook.get_sheet_by_name(sheet).to_python(skip_empty_area=False)
    width = max([len(stored[0]) if stored else 0, *(column + 1 for _, column in shown)])
    height = max([len(stored), *(row + 1 for row, _ in shown)])
    shown_by_row = defaultdict(list)
    for (row, column), text in shown.items():
        shown_by_row[row].append((column, text))

    def row_at(index: int) -> list[object]:
        cells: list[object] = list(stored[index]) if index < len(stored) else []
        cells += [""] * (width - len(cells))
        for column, text in shown_by_row.get(index, ()):
            cells[column] = text
        return cells

    return map(row_at, range(height)), merged, xml.counts_from_1904


def top_of_sheet(path: Path, sheet: str) -> list[Row]:
    return [list(map(str, row)) for row in islice(_cells(path, sheet)[0], limits.TITLE_ROWS)]


def holds_table(table: Table, path: Path, sheet: str) -> bool:
    return any(names_required_columns(table, row) for row in top_of_sheet(path, sheet))


def open_sheet(table: Table, path: Path, sheet: str, options: ReadOptions, target: Path) -> Source:
    cells, merged, counts_from_1904 = _cells(path, sheet)
    rows = list(cells)
    top = [[str(cell) for cell in row] for row in rows[: limits.TITLE_ROWS]]
    line, header = find_header(table, top)
    day_offset = _DAYS_FROM_1900_TO_1904 * counts_from_1904
    texts = _text_rows(header, rows[line:], line + 1, day_offset)
    body = Body(header)
    source = stage(top[: line - 1], body, body.blocks(texts), options, target)
    end = body.closing[0].line - 1 if body.closing else len(rows)
    _refuse_merged_values(header, rows, [area for area in merged if line <= area[0].start < end])
    faults = [
        _swapped_dates(table, name)
        for name, position in header.positions.items()
        if table.columns[name].type == "date"
        and options.date_order is None
        and _is_half_converted([row[position] for row in rows[line:]])
    ]
    problems = [*sheet_problems(sheet, options), *source.problems]
    return replace(source, faults=faults, problems=problems)


def _refuse_merged_values(
    header: Header, rows: Sequence[Sequence[object]], merged: Sequence[Area]
) -> None:
    """A merged value shows in every cell but is stored in the first, so the rest read as blank."""
    for down, across in merged:
        covered = rows[down.start : down.stop]
        shown = covered[0][across.start : across.start + 1] if covered else []
        if not shown or shown[0] == "":
            continue
        for line, row in enumerate(covered, down.start + 1):
            for name, position in header.positions.items():
                if position in across and row[position] == "" and any(c != "" for c in row):
                    raise UnreadableError(
                        f"has a merged cell in {name}. Unmerge it, and give each row its value.",
                        line,
                        str(shown[0]),
                    )


def _text_rows(
    header: Header, rows: Sequence[Sequence[object]], first_line: int, day_offset: int
) -> Iterator[tuple[int, Row]]:
    columns = [header.table.column_for(heading) for heading in header.headings]
    for line, row in enumerate(rows, first_line):
        pairs = zip(row, columns, strict=True)
        yield line, [c if type(c) is str else _text(c, to, line, day_offset) for c, to in pairs]


def _text(cell: object, column: Column | None, line: int, day_offset: int) -> str:
    if isinstance(cell, Placeholder) and column:
        raise UnreadableError(
            f"has a formula in {column.name} that was never calculated: the program that wrote "
            "the workbook left a placeholder for its result. Open the workbook in Excel and save "
            "it, or write values in place of formulas.",
            line,
            str(cell),
        )
    # Any other type rejects the text by itself, but a rare error would pass for a name.
    is_name = column is not None and column.type in ("id", "text")
    if isinstance(cell, CellError) and column and is_name and cell not in _CHECKED_ERRORS:
        raise UnreadableError(f"has {cell} in {column.name}. Correct the cell.", line, str(cell))
    if column is None or isinstance(cell, bool) or not isinstance(cell, int | float):
        return str(cell)
    if column.type == "date":
        cell += day_offset
    if column.type == "id" and abs(cell) >= 10**_EXCEL_DIGITS:
        raise UnreadableError(
            f"holds {column.name} as a number of more than {_EXCEL_DIGITS} digits, of which Excel "
            "loses the last. Format the column as text and enter the ids again.",
            line,
            f"{cell:.0f}",
        )
    text = repr(cell).removesuffix(".0")
    # With an exponent, a stored 1.234 cannot be taken for text with a thousands point.
    is_fraction = column.sql_type == "double" and "." in text and "e" not in text
    return f"{text}e0" if is_fraction else text


def _is_half_converted(cells: Sequence[object]) -> bool:
    """Excel in another locale swaps day and month where it can, and leaves the rest as text."""
    dates = [cell for cell in cells if isinstance(cell, date)]
    return (
        any(cell.day != cell.month for cell in dates)
        and all(cell.day <= 12 for cell in dates)
        and any(isinstance(cell, str) and _TYPED_DATE.match(cell) for cell in cells)
    )


def _swapped_dates(table: Table, name: str) -> Fault:
    detail = (
        f"{name} mixes dates typed as text with date cells whose days are all 12 or less, so Excel "
        "may have swapped their day and month. Check the date cells; if they are right, set "
        f"{setting_name('date_order')} to day_first or month_first for the text."
    )
    return Fault(OPEN_FORMAT, detail, table.name, field_name=name)
