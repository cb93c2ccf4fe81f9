"""What calamine does not tell about a workbook: its size, and cells that it would misreport.

It gives an error such as #N/A, and a formula with no saved result, as an empty cell, and a 7 that
is formatted to show as 007 as 7. It takes the 0 that a library leaves in a formula for its result.
"""

import re
from pathlib import PurePosixPath
from xml.etree import ElementTree
from zipfile import ZipFile

from saccr.reading import limits
from saccr.reading.faults import UnreadableError

Place = tuple[int, int]  # row and column, from 0
Area = tuple[range, range]  # rows and columns

_CELL = re.compile(rb"<(?:\w+:)?c(\s[^>]*)?(?<!/)>(.*?)</(?:\w+:)?c>", re.DOTALL)
_VALUE = re.compile(rb"<(?:\w+:)?v(?:\s[^>]*)?>([^<]+)<")
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s/>]")
_CONTENT = re.compile(rb"<(?:\w+:)?(?:v|is|f)[\s/>]")
_MERGED = re.compile(rb"""mergeCell\s+ref=["']([A-Z]+)(\d+):([A-Z]+)(\d+)""")
_ATTRIBUTE = re.compile(rb"""(\w+)=["']([^"']*)""")
_REFERENCE = re.compile(rb"([A-Z]+)(\d+)")
_FILLED_PAST_Z = re.compile(rb"""r=["']([A-Z]{2,3})\d+["'][^>/]*>""")
_FILLED_FAR_DOWN = re.compile(rb"""r=["'][A-Z]+(\d{5,})["'][^>/]*>""")


class CellError(str):
    """The text that stands for a cell with no value to give."""


class Placeholder(CellError):
    """What a library leaves as a formula's result, for Excel to replace when it opens the file."""


class WorkbookXml:
    def __init__(self, archive: ZipFile) -> None:
        if sum(part.file_size for part in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
            raise UnreadableError(
                f"unpacks to more than the limit of {limits.WORKBOOK_UNPACKED_BYTES // limits.GIB} "
                "GiB for a workbook. Save its tables as CSV or Parquet."
            )
        self._archive = archive
        workbook = self._parse("xl/workbook.xml")
        relations = self._parse("xl/_rels/workbook.xml.rels")
        targets = {relation.get("Id"): relation.attrib["Target"] for relation in relations}
        self._parts = {
            sheet.attrib["name"]: str(PurePosixPath("/xl") / targets[value])[1:]
            for sheet in workbook.findall("{*}sheets/{*}sheet")
            for key, value in sheet.attrib.items()
            if key.endswith("}id")
        }
        self.counts_from_1904 = any(
            properties.get("date1904") in ("1", "true")
            for properties in workbook.findall("{*}workbookPr")
        )
        self._awaits_calculation = any(
            properties.get("fullCalcOnLoad") in ("1", "true")
            for properties in workbook.findall("{*}calcPr")
        )
        self._padded_styles = self._find_padded_styles()

    def shown_text(self, sheet: str) -> dict[Place, str]:
        """The text of each cell that calamine would misreport. Refuses a sheet that is too big."""
        xml = self._archive.read(self._parts[sheet])
        _refuse_vast_sheet(xml)
        has_errors = b't="e"' in xml or b"t='e'" in xml
        if not (self._padded_styles or has_errors or _FORMULA.search(xml)):
            return {}
        shown = {}
        for cell in _CELL.finditer(xml):
            attributes = dict(_ATTRIBUTE.findall(cell[1] or b""))
            text = self._shown(attributes, cell[2])
            if text is not None:
                reference = _REFERENCE.fullmatch(attributes.get(b"r", b""))
                if not reference:
                    raise UnreadableError(f"has a cell that holds {text}. Correct it.")
                shown[int(reference[2]) - 1, _column_number(reference[1]) - 1] = text
        return shown

    def is_empty(self, sheet: str) -> bool:
        return not _CONTENT.search(self._archive.read(self._parts[sheet]))

    def merged(self, sheet: str) -> list[Area]:
        return [
            (
                range(int(top) - 1, int(bottom)),
                range(_column_number(left) - 1, _column_number(right)),
            )
            for left, top, right, bottom in _MERGED.findall(self._archive.read(self._parts[sheet]))
        ]

    def _shown(self, attributes: dict[bytes, bytes], content: bytes) -> str | None:
        kind, found = attributes.get(b"t", b"n"), _VALUE.search(content)
        value = found[1].decode() if found else ""
        if kind == b"e":
            return CellError(value or "#ERROR")
        if not value and kind not in (b"str", b"inlineStr") and _FORMULA.search(content):
            return CellError("#FORMULA WITH NO SAVED RESULT")
        if self._awaits_calculation and value in ("", "0", "0.0") and _FORMULA.search(content):
            return Placeholder(value or "an empty result")
        digits = self._padded_styles.get(attributes.get(b"s", b"0"), 0)
        return value.zfill(digits) if kind == b"n" and value.isdigit() and digits else None

    def _find_padded_styles(self) -> dict[bytes, int]:
        if "xl/styles.xml" not in self._archive.namelist():
            return {}
        styles = self._parse("xl/styles.xml")
        digits = {
            entry.get("numFmtId"): len(code)
            for entry in styles.findall("{*}numFmts/{*}numFmt")
            if re.fullmatch("00+", code := entry.get("formatCode", ""))
        }
        return {
            b"%d" % index: digits[style.get("numFmtId")]
            for index, style in enumerate(styles.findall("{*}cellXfs/{*}xf"))
            if style.get("numFmtId") in digits
        }

    def _parse(self, part: str) -> ElementTree.Element:
        return ElementTree.fromstring(self._archive.read(part))


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("@")) * 26**place for place, letter in enumerate(reversed(letters)))


def _refuse_vast_sheet(xml: bytes) -> None:
    """Calamine allocates the whole rectangle, so one stray cell far out would exhaust memory."""
    width = max(map(_column_number, set(_FILLED_PAST_Z.findall(xml))), default=26)
    height = max((int(found[1]) for found in _FILLED_FAR_DOWN.finditer(xml)), default=1)
    if width > limits.COLUMNS or width * height > limits.SHEET_CELLS:
        raise UnreadableError(
            f"spreads past the limit of {limits.COLUMNS:,} columns or {limits.SHEET_CELLS:,} "
            "cells. Clear the cells that lie far outside the table."
        )
