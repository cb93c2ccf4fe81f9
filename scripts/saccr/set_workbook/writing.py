"""Gives the sheets their cell addresses, and writes them."""

import re
from collections.abc import Iterable
from datetime import date
from typing import Any

from xlsxwriter.utility import xl_col_to_name

from saccr.explain.source import Source
from saccr.explain.steps import words
from saccr.report.cells import Cells
from saccr.set_workbook.grid import Cell, Column, Foreign, Formula, Line, Look, Steps, Table

_REFERENCE = re.compile(r"\[(?:(\w+)\.)?(\w+)(?::(\d+))?(?::(\d+))?\]")
_NOT_A_NAME = re.compile(r'\[[^\]]*\]|"[^"]*"')
_NAME = re.compile(r"\b[a-z]\w*")
_NUMBERS = {"amount": "#,##0.00", "factor": "0.000000##", "count": "0", "date": "yyyy-mm-dd"}
_ROLES: dict[str, dict[str, Any]] = {
    "input": {"font_color": "#0033CC", "bg_color": "#FFF9E5"},
    "foreign": {"font_color": "#0033CC", "bg_color": "#FFD9A8"},
    "formula": {},
    "figure": {"font_color": "#5B6878", "bg_color": "#EEF1F5"},
}
_KEY = {
    "input": "An input or parameter. Change it, and the figures follow.",
    "foreign": "An input that depends on other netting sets. It does not follow this one.",
    "formula": "A formula.",
    "figure": "The run's own figure, for the check. It never changes.",
}
_ROLE_NAMES = {"foreign": "Input from other sets", "figure": "The run's figure"}
_SETTINGS = {
    "reporting_date": "A setting of the run.",
    "days_per_year": "The day count, a setting of the run.",
    "is_variation_margin_in_cap": "1 if the cap counts variation margin, a setting of the run.",
}
_FIRST_ROW = 4
"""Of a sheet's data, from 0: under its title, its purpose, and two rows of headings."""
_STEP_HEADINGS = ("Step", "Value", "The run's figure", "Check", "Article", "Name", "Note")


def _agrees(live: str, figure: str, look: Look) -> str:
    """To half a penny or nine digits. Sums in another order differ in the last few."""
    return f"ABS({live}-{figure})<={0.005 if look == 'amount' else 1e-9:G}+1E-9*ABS({figure})"


class Writer:
    """Writes each sheet row by row, as a workbook of constant memory needs."""

    def __init__(self, workbook: Any, source: Source, sheets: list[Steps | Table]) -> None:
        self._workbook, self._source, self._sheets = workbook, source, sheets
        self._cells = Cells(workbook)
        self._formats = {
            (role, look): workbook.add_format(style | {"num_format": shown})
            for role, style in _ROLES.items()
            for look, shown in _NUMBERS.items()
        }
        self._differs = workbook.add_format({"font_color": "#B3261E", "bold": True})
        self._columns: dict[str, list[Column]] = {}
        self._steps: set[str] = set()
        for sheet in sheets:
            if isinstance(sheet, Table):
                used = {key for row in sheet.rows for key in row}
                self._columns[sheet.name] = [one for one in sheet.columns if one.key in used]
            else:
                self._steps |= {line.name for line in sheet.lines if isinstance(line, Line)}
        self._letters = {
            (name, column.key): xl_col_to_name(place)
            for name, columns in self._columns.items()
            for place, column in enumerate(columns)
        }
        self._parameters: set[str] = set()
        self._checks: list[str] = []

    def write(self, title: str, about: list[tuple[str, str]], notes: list[str]) -> None:
        summary = self._workbook.add_worksheet("Summary")
        for sheet in self._sheets:
            if isinstance(sheet, Steps):
                self._write_steps(sheet)
            elif sheet.rows:
                self._write_table(sheet)
        self._write_parameters()
        self._write_summary(summary, title, about, notes)

    def _resolved(self, text: str, sheet: str, row: int) -> str:
        def address(found: re.Match[str]) -> str:
            name, key, first, last = found.groups()
            letter = self._letters[name or sheet, key]
            if name is None:
                return f"{letter}{row + 1}"
            ends = [f"${letter}${int(end) + _FIRST_ROW + 1}" for end in (first, last) if end]
            return (f"{name}!" if name != sheet else "") + ":".join(ends)

        return "=" + _REFERENCE.sub(address, text)

    def _put(self, sheet: Any, row: int, column: int, cell: Cell, look: Look) -> None:
        if isinstance(cell, Formula):
            names = set(_NAME.findall(_NOT_A_NAME.sub("", cell.text))) - self._steps
            if unknown := names - self._source.rules.keys():
                raise LookupError(f"A formula on {sheet.name} names {sorted(unknown)}.")
            self._parameters |= names
            text = self._resolved(cell.text, sheet.name, row)
            # With no cached value, a spreadsheet calculates the cell when it opens the file.
            cached = "" if cell.figure is None else cell.figure
            sheet.write_formula(row, column, text, self._formats["formula", look], cached)
        elif look == "text" or isinstance(cell, str):
            self._cells.put(sheet, row, column, cell)
        elif isinstance(cell, Foreign):
            sheet.write_number(row, column, cell.value, self._formats["foreign", look])
        elif isinstance(cell, date):
            sheet.write_datetime(row, column, cell, self._formats["input", "date"])
        elif cell is None:
            sheet.write_blank(row, column, None, self._formats["input", look])
        else:
            sheet.write_number(row, column, float(cell), self._formats["input", look])

    def _check(self, sheet: Any, row: int, column: int, tests: list[str]) -> None:
        formula = f'=IF(IFERROR(AND({",".join(tests)}),FALSE),"ok","DIFFERS")'
        sheet.write_formula(row, column, formula, None, "")

    def _count_checks(self, sheet: Any, column: int, rows: int) -> None:
        letter = xl_col_to_name(column)
        cells = f"${letter}${_FIRST_ROW + 1}:${letter}${_FIRST_ROW + rows}"
        self._checks.append(f'COUNTIF({sheet.name}!{cells},"DIFFERS")')
        rule = {"type": "cell", "criteria": "==", "value": '"DIFFERS"', "format": self._differs}
        sheet.conditional_format(cells.replace("$", ""), rule)

    def _start(self, name: str, purpose: str, widths: Iterable[float]) -> Any:
        sheet = self._workbook.add_worksheet(name)
        for place, width in enumerate(widths):
            sheet.set_column(place, place, width)
        sheet.freeze_panes(_FIRST_ROW, 1)
        sheet.set_landscape()
        sheet.repeat_rows(_FIRST_ROW - 2, _FIRST_ROW - 1)
        self._cells.put(sheet, 0, 0, name.replace("AddOns", "Add-ons"), "title")
        self._cells.put(sheet, 1, 0, purpose, "note")
        return sheet

    def _write_steps(self, steps: Steps) -> None:
        sheet = self._start(steps.name, steps.purpose, (50, 20, 20, 10, 24, 28, 70))
        sheet.fit_to_pages(1, 0)
        self._cells.put_row(sheet, _FIRST_ROW - 1, ((text, "heading") for text in _STEP_HEADINGS))
        for row, line in enumerate(steps.lines, _FIRST_ROW):
            if isinstance(line, str):
                self._cells.put(sheet, row, 0, line, "title")
                continue
            self._cells.put(sheet, row, 0, line.label)
            self._put(sheet, row, 1, line.cell, line.look)
            self._workbook.define_name(line.name, f"={steps.name}!$B${row + 1}")
            if isinstance(line.cell, Formula) and line.cell.figure is not None:
                sheet.write_number(row, 2, line.cell.figure, self._formats["figure", line.look])
                self._check(sheet, row, 3, [_agrees(f"B{row + 1}", f"C{row + 1}", line.look)])
            note = "Depends on other sets." if isinstance(line.cell, Foreign) else line.note
            for column, text in enumerate((line.article, line.name, note), 4):
                self._cells.put(sheet, row, column, text)
        if any(isinstance(line, Line) and isinstance(line.cell, Formula) for line in steps.lines):
            self._count_checks(sheet, 3, len(steps.lines))

    def _write_table(self, table: Table) -> None:
        columns = self._columns[table.name]
        checked = [column for column in columns if column.is_checked]
        widths = [{"text": 22, "amount": 18}.get(one.look, 14) for one in columns + checked]
        sheet = self._start(table.name, table.purpose, widths)
        headings = [column.heading for column in columns]
        headings += [f"The run's figure: {column.heading}" for column in checked]
        headings += ["Check"] * bool(checked)
        sheet.set_row(_FIRST_ROW - 2, 48)
        self._cells.put_row(sheet, _FIRST_ROW - 2, ((text, "heading") for text in headings))
        self._cells.put_row(sheet, _FIRST_ROW - 1, ((one.article, "note") for one in columns))
        for row, cells in enumerate(table.rows, _FIRST_ROW):
            for place, column in enumerate(columns):
                if column.key in cells:
                    self._put(sheet, row, place, cells[column.key], column.look)
            tests = []
            for place, column in enumerate(checked, len(columns)):
                if isinstance(cell := cells.get(column.key), Formula):
                    sheet.write_number(
                        row, place, cell.figure, self._formats["figure", column.look]
                    )
                    live, figure = self._letters[table.name, column.key], xl_col_to_name(place)
                    tests.append(_agrees(f"{live}{row + 1}", f"{figure}{row + 1}", column.look))
            if tests:
                self._check(sheet, row, len(headings) - 1, tests)
        if checked:
            self._count_checks(sheet, len(headings) - 1, len(table.rows))

    def _write_parameters(self) -> None:
        rules = self._source.rules
        lines: list[Line | str] = [
            Line(
                name,
                words(name).capitalize(),
                value,
                "factor",
                self._source.article(name),
                _SETTINGS.get(name),
            )
            for name, value in rules.items()
            if name in self._parameters
        ]
        purpose = f"The parameters of {rules['regime']} that this set's formulas use."
        self._write_steps(Steps("Parameters", purpose, lines))

    def _write_summary(
        self, sheet: Any, title: str, about: list[tuple[str, str]], notes: list[str]
    ) -> None:
        figures = {
            line.name: line.cell.figure
            for steps in self._sheets
            if isinstance(steps, Steps)
            for line in steps.lines
            if isinstance(line, Line) and isinstance(line.cell, Formula)
        }
        sheet.set_column(0, 0, 36)
        sheet.set_column(1, 1, 40)
        self._cells.put(sheet, 0, 0, title, "title")
        for row, (label, name) in enumerate((("Exposure value, EAD", "ead"), ("RWA", "rwa")), 2):
            self._cells.put(sheet, row, 0, label)
            self._put(sheet, row, 1, Formula(name, figures[name]), "amount")
        self._cells.put(sheet, 4, 0, "Rows that differ from the run")
        sheet.write_formula(
            4, 1, "=" + "+".join(self._checks), self._formats["formula", "count"], ""
        )
        self._workbook.define_name("differences", "=Summary!$B$5")
        for row, (label, text) in enumerate(about, 6):
            self._cells.put_row(sheet, row, ((label, "text"), (text, "text")))
        for row, (role, meaning) in enumerate(_KEY.items(), len(about) + 7):
            sheet.write_string(
                row, 0, _ROLE_NAMES.get(role, role.capitalize()), self._formats[role, "count"]
            )
            self._cells.put(sheet, row, 1, meaning)
        for row, note in enumerate(notes, len(about) + len(_KEY) + 8):
            self._cells.put(sheet, row, 0, note, "note")
