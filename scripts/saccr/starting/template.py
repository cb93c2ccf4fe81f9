"""An empty book as a workbook: a sheet for each declared table, and a guide."""

from io import BytesIO
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_range_abs

from saccr.reading.declarations import Column, Table, declared_tables
from saccr.reading.discovery import GUIDE_SHEET
from saccr.starting.choices import choices

_LAST_ROW = 1_048_575
_LONGEST_TIP = 255
# As text, an id keeps its leading zeros and all its digits.
_CELL_FORMATS = {"id": "@", "text": "@", "rating": "@", "date": "yyyy-mm-dd"}
_INTRODUCTION = (
    "Fill in a row for each trade, netting set and counterparty. Leave any other sheet empty.",
    "Dark headings are required. Select a heading to see what it holds.",
    "Give amounts in whole units, and rates as fractions: 0.025 is 2.5%.",
    "saccr does not read this sheet. The drop-down lists take their values from it.",
)
_GUIDE_HEADINGS = ("Sheet", "Column", "Type", "Meaning", "Allowed values")


def template_workbook() -> bytes:
    content = BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as workbook:
        guide = workbook.add_worksheet(GUIDE_SHEET)
        guide.write_column(0, 0, _INTRODUCTION)
        row = len(_INTRODUCTION) + 1
        guide.write_row(row, 0, _GUIDE_HEADINGS, workbook.add_format({"bold": True}))
        guide.set_column(0, 1, 28)
        guide.set_column(3, 3, 90, workbook.add_format({"text_wrap": True}))
        first = len(_GUIDE_HEADINGS) - 1
        for table in declared_tables().values():
            lists = {}
            for name, column in table.columns.items():
                row += 1
                values = choices(column)
                guide.write_row(row, 0, (table.name, name, column.type, _meaning(column), *values))
                if values:
                    cells = xl_range_abs(row, first, row, first + len(values) - 1)
                    lists[name] = f"='{GUIDE_SHEET}'!{cells}"
            _add_sheet(workbook, table, lists)
    return content.getvalue()


def _meaning(column: Column) -> str:
    return column.description.replace("`", "")


def _add_sheet(workbook: Any, table: Table, lists: dict[str, str]) -> None:
    sheet = workbook.add_worksheet(table.name)
    sheet.freeze_panes(1, 1)
    required = workbook.add_format({"bold": True, "font_color": "white", "bg_color": "#1f3a5f"})
    optional = workbook.add_format({"bg_color": "#dde5ee"})
    for position, (name, column) in enumerate(table.columns.items()):
        cells = workbook.add_format({"num_format": _CELL_FORMATS.get(column.type, "General")})
        sheet.set_column(position, position, max(len(name) + 3, 14), cells)
        sheet.write_string(0, position, name, required if column.required else optional)
        tip = {"validate": "any", "input_message": _meaning(column)[:_LONGEST_TIP]}
        sheet.data_validation(0, position, 0, position, tip)
        if name in lists:
            allowed = {"validate": "list", "source": lists[name]}
            sheet.data_validation(1, position, _LAST_ROW, position, allowed)
