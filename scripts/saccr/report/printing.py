"""How a sheet of the workbook prints."""

from collections.abc import Iterable, Sequence
from math import ceil
from textwrap import wrap
from typing import Any

from saccr.report.overview import Overview

_A4 = 9
_LINE_POINTS = 15
_TALLEST_ROW = 409
_PAGE_CHARACTERS = 210
"""As many as fit across a page at about two thirds of full size."""


def fit_row(sheet: Any, row: int, texts: Iterable[tuple[str | None, float]]) -> None:
    """Makes room for each text to wrap at its width, as not every program does so itself."""
    lines = max((len(wrap(text or "", int(width * 0.9))) for text, width in texts), default=1)
    if lines > 1:
        sheet.set_row(row, min(lines * _LINE_POINTS, _TALLEST_ROW))


def lay_out(
    sheet: Any,
    overview: Overview,
    widths: Sequence[float],
    headings: tuple[int, int] | None = None,
    fixed_columns: int = 1,
) -> None:
    """Sets the columns' widths. Every page repeats the rows `headings` and the fixed columns."""
    for column, width in enumerate(widths):
        sheet.set_column(column, column, width)
    sheet.set_paper(_A4)
    sheet.set_landscape()
    sheet.set_margins(left=0.4, right=0.4, top=0.7, bottom=0.7)
    fixed = min(sum(widths[:fixed_columns]), _PAGE_CHARACTERS / 2)
    pages = max(ceil((sum(widths) - fixed) / (_PAGE_CHARACTERS - fixed)), 1)
    sheet.fit_to_pages(pages, 0)
    if pages > 1:
        sheet.repeat_columns(0, fixed_columns - 1)
    if headings:
        sheet.repeat_rows(*headings)
        sheet.hide_gridlines(0)
    # In a header, & starts a command. Excel takes 255 characters in all.
    about = overview.about(with_scope=False)[:100].replace("&", "&&")
    warning = "" if overview.run["is_complete"] else "INCOMPLETE RUN: "
    sheet.set_header(f"&L&B{warning}&A&R{about}")
    sheet.set_footer("&LCounterparty credit risk&RPage &P of &N")
