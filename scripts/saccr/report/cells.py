"""The workbook's formats, and the one way that a value gets into a cell."""

from collections.abc import Iterable
from datetime import date
from typing import Any

_LONGEST_TEXT = 32_767
_CUT_MARK = " [cut]"
_HEADING = {"bold": True, "font_color": "white", "bg_color": "#14304F", "text_wrap": True}
_FORMATS: dict[str, dict[str, Any]] = {
    # The text format keeps "=1+1" text even after someone edits the cell.
    "text": {"num_format": "@"},
    "prose": {"num_format": "@", "text_wrap": True},
    "amount": {"num_format": "#,##0"},
    "count": {"num_format": "#,##0"},
    "factor": {"num_format": "0.0000"},
    "percent": {"num_format": "0.00%"},
    "date": {"num_format": "yyyy-mm-dd", "align": "right"},
    "right": {"num_format": "@", "align": "right"},
    "title": {"bold": True, "font_size": 14, "font_color": "#14304F"},
    "heading": _HEADING | {"valign": "top"},
    "number heading": _HEADING | {"valign": "top", "align": "right"},
    "note": {"italic": True, "font_color": "#5B6878"},
    "aside": {"italic": True, "font_color": "#5B6878", "indent": 1},
    # With no format, LibreOffice shows some flags as 1 and 0.
    "flag": {"num_format": '"TRUE";"TRUE";"FALSE"', "align": "center"},
    "alert": {"bold": True, "font_color": "#B3261E"},
    "blank": {"bg_color": "#E3E8EF"},
}


class Cells:
    def __init__(self, workbook: Any) -> None:
        self._formats = {name: workbook.add_format(spec) for name, spec in _FORMATS.items()}

    def put(self, sheet: Any, row: int, column: int, value: object, look: str = "text") -> None:
        """Never `sheet.write`, which takes some text for a formula or a link."""
        style = self._formats[look]
        if isinstance(value, str):
            if len(value) > _LONGEST_TEXT:
                value = value[: _LONGEST_TEXT - len(_CUT_MARK)] + _CUT_MARK
            if value.startswith("<r>") and value.endswith("</r>"):
                # XlsxWriter would take this for markup of its own, and write it unescaped.
                sheet.write_rich_string(row, column, value[0], value[1], value[2:], style)
            else:
                sheet.write_string(row, column, value, style)
        elif isinstance(value, bool):
            sheet.write_boolean(row, column, value, self._formats["flag"])
        elif isinstance(value, date):
            sheet.write_datetime(row, column, value, self._formats["date"])
        elif value is not None:
            sheet.write_number(row, column, value, style)
        elif look == "blank":
            sheet.write_blank(row, column, None, style)

    def put_row(self, sheet: Any, row: int, values: Iterable[tuple[object, str]]) -> None:
        for column, (value, look) in enumerate(values):
            self.put(sheet, row, column, value, look)
