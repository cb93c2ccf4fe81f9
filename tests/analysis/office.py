"""Has LibreOffice recalculate workbooks, with none of our figures left in their formulas."""

import re
import shutil
import subprocess
import zipfile

import openpyxl
from python_calamine import CalamineWorkbook

_CACHED = re.compile(rb"(?<=</f>)<v>[^<]*</v>")


def _without_cached_values(source, target):
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w") as new:
        for name in old.namelist():
            new.writestr(name, _CACHED.sub(b"", old.read(name)))


class Recalculated:
    def __init__(self, file):
        workbook = CalamineWorkbook.from_path(file)
        self.sheets = {
            name: workbook.get_sheet_by_name(name).to_python(skip_empty_area=False)
            for name in workbook.sheet_names
        }
        with zipfile.ZipFile(file) as archive:
            listing = archive.read("xl/workbook.xml").decode()
            self.has_errors = any(b' t="e"' in archive.read(name) for name in archive.namelist())
        self._names = {
            name: (sheet, int(row) - 1)
            for name, sheet, row in re.findall(r'name="(\w+)"[^>]*>(\w+)!\$B\$(\d+)<', listing)
        }

    def __getitem__(self, name):
        sheet, row = self._names[name]
        return self.sheets[sheet][row][1]

    def differing(self):
        return [
            (name, row) for name, rows in self.sheets.items() for row in rows if "DIFFERS" in row
        ]


def recalculate(files, folder):
    """Starting LibreOffice is the slow part, so all the files go in one call."""
    assert shutil.which("soffice"), "Install LibreOffice Calc, or leave out the `office` tests."
    stripped = [folder / f"stripped_{place}.xlsx" for place in range(len(files))]
    for file, target in zip(files, stripped, strict=True):
        _without_cached_values(file, target)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "out"]
    # It leaves out, in silence, the arguments after about the 250th.
    for start in range(0, len(files), 200):
        names = [file.name for file in stripped[start : start + 200]]
        subprocess.run([*command, *names], cwd=folder, check=True, capture_output=True, timeout=900)
    return [Recalculated(folder / "out" / file.name) for file in stripped]


def edited(file, target, *edits):
    """Each edit is (sheet, the text in column A, the start of a heading, the new value)."""
    workbook = openpyxl.load_workbook(file)
    for name, label, heading, value in edits:
        sheet = workbook[name]
        [row] = [cell.row for cell in sheet["A"] if cell.value == label]
        headings = [*sheet[3], *sheet[4]]
        column = next(cell.column for cell in headings if str(cell.value).startswith(heading))
        assert sheet.cell(row, column).data_type != "f"
        sheet.cell(row, column, value)
    workbook.save(target)
    return target
