"""Lays each return out as its grid of rows and columns."""

from itertools import groupby
from operator import itemgetter
from typing import Any

from duckdb import DuckDBPyConnection

from saccr.common.sql import fetch_dicts
from saccr.report.cells import Cells
from saccr.report.overview import Overview
from saccr.report.printing import fit_row, lay_out

_FIRST_ROW = 5
_LABEL_WIDTH, _FIGURE_WIDTH = 48, 18
_LOOKS = {"years": "factor"}


def _write_grid(sheet: Any, cells: Cells, grid: list[list[dict[str, Any]]]) -> None:
    sheet.freeze_panes(_FIRST_ROW, 2)
    fit_row(sheet, _FIRST_ROW - 2, [(cell["column_label"], _FIGURE_WIDTH) for cell in grid[0]])
    for row, field, corner in (
        (_FIRST_ROW - 2, "column_label", ""),
        (_FIRST_ROW - 1, "column_code", "Row"),
    ):
        headings = [(cell[field], "number heading") for cell in grid[0]]
        cells.put_row(sheet, row, [(corner, "heading"), ("", "heading"), *headings])
    for row, line in enumerate(grid, _FIRST_ROW):
        values: list[tuple[object, str]] = [
            (line[0]["row_code"], "text"),
            (line[0]["row_label"], "prose"),
        ]
        for cell in line:
            value = cell["text_value"] or cell["value"]
            look = "right" if cell["text_value"] else _LOOKS.get(cell["unit"], cell["unit"])
            values.append((value, "blank" if value is None else look))
        fit_row(sheet, row, [(line[0]["row_label"], _LABEL_WIDTH)])
        cells.put_row(sheet, row, values)


def write_returns(
    connection: DuckDBPyConnection, workbook: Any, cells: Cells, overview: Overview
) -> list[tuple[str, int, str]]:
    """Returns each sheet's name, its count of rows and what it holds."""
    every = fetch_dicts(
        connection,
        "select *, count(distinct sheet) over (partition by template) > 1 as has_several "
        "from saccr_returns order by template like 'CCR%', template not like '% 34.%', "
        "replace(template, 'OF ', 'C '), sheet, row_position, column_code",
    )
    run = overview.run
    members = run["legal_entities"]
    scope = "" if members == "all" else f"Legal entities: {members}. "
    contents = []
    for _, of_sheet in groupby(every, itemgetter("template", "sheet")):
        grid = [list(line) for _, line in groupby(of_sheet, itemgetter("row_code"))]
        first = grid[0][0]
        name = (
            f"{first['template']} {first['sheet']}" if first["has_several"] else first["template"]
        )
        about = f"{first['title']}. {first['sheet_label']}."
        sheet = workbook.add_worksheet(name)
        sheet.set_tab_color("#E39B35")
        cells.put(sheet, 0, 0, f"{first['template']}: {about}", "title")
        cells.put(
            sheet,
            1,
            0,
            f"{run['reporting_date']}, {run['regime_words']}, in {run['reporting_currency']}. "
            f"{scope}Layout: {first['layout_version']}. Grey cells are not filled.",
            "note",
        )
        if not first["is_complete"]:
            cells.put(sheet, 2, 0, "INCOMPLETE RUN: do not file this return.", "alert")
        _write_grid(sheet, cells, grid)
        widths = [7, _LABEL_WIDTH, *[_FIGURE_WIDTH] * len(grid[0])]
        lay_out(sheet, overview, widths, (_FIRST_ROW - 2, _FIRST_ROW - 1), fixed_columns=2)
        contents.append((name, len(grid), about))
    return contents
