"""The workbook's key: its terms, and the words for every code and column name on its sheets."""

from collections.abc import Sequence
from typing import Any

from saccr.report.cells import Cells
from saccr.report.list_sheets import Written
from saccr.report.overview import Overview
from saccr.report.printing import fit_row, lay_out
from saccr.report.words import code_words, column_words, meaning, vocabulary

_HEADINGS = ("Sheet", "Column or term", "Code", "In words", "Meaning")
_WIDTHS = (20, 28, 24, 42, 76)


def _lines(sheets: Sequence[Written]) -> list[Sequence[str | None]]:
    lines: list[Sequence[str | None]] = [
        ("Any", term, None, None, text) for term, text in vocabulary()["terms"].items()
    ]
    for sheet in sheets:
        name, relation = sheet.listing.name, sheet.listing.relation
        for column in sheet.columns:
            lines.append((name, column, None, column_words(column), meaning(relation, column)))
            codes = sorted(sheet.codes.get(column, ()))
            lines += [(name, column, code, code_words(code, column), None) for code in codes]
    return lines


def write_key(sheet: Any, cells: Cells, overview: Overview, sheets: Sequence[Written]) -> int:
    """Returns its count of rows."""
    lines = _lines(sheets)
    lay_out(sheet, overview, _WIDTHS, (0, 0))
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, len(lines), len(_HEADINGS) - 1)
    cells.put_row(sheet, 0, [(heading, "heading") for heading in _HEADINGS])
    for row, line in enumerate(lines, 1):
        fit_row(sheet, row, zip(line, _WIDTHS, strict=True))
        cells.put_row(sheet, row, [(text, "prose") for text in line])
    return len(lines)
