"""Presents a result file as a workbook and a page."""

import tempfile
from dataclasses import dataclass
from pathlib import Path

from saccr.errors import WrongCall
from saccr.report.overview import read_overview
from saccr.report.page import write_page
from saccr.report.workbook import write_workbook
from saccr.results.opening import open_run

PAGE_TRADES = 2_000_000
WORKBOOK_TRADES = 100_000


@dataclass(frozen=True)
class Report:
    page: Path
    workbook: Path
    is_complete: bool
    notes: list[str]
    """What a reader must know: that the run is incomplete, or that a list was cut or split."""


def write_report(
    file: Path,
    folder: Path,
    page_trades: int = PAGE_TRADES,
    workbook_trades: int = WORKBOOK_TRADES,
    schema: str | None = None,
) -> Report:
    """Neither file is moved into the folder until both are written."""
    with open_run(file, schema) as connection:
        if folder.exists() and not folder.is_dir():
            raise WrongCall(f"{folder} is a file. Name a folder to write the report into.")
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".saccr-report-", dir=folder) as scratch:
            connection.execute("set temp_directory = ?", [str(Path(scratch, "spill").absolute())])
            overview = read_overview(connection, file)
            page, workbook = Path(scratch, "report.html"), Path(scratch, "report.xlsx")
            notes = [
                *overview.alerts,
                *write_page(connection, overview, page, page_trades),
                *write_workbook(connection, overview, workbook, workbook_trades),
            ]
            # The workbook goes first: it is the one that a spreadsheet may hold locked.
            workbook = workbook.replace(folder / workbook.name)
            page = page.replace(folder / page.name)
    return Report(page, workbook, overview.run["is_complete"], notes)
