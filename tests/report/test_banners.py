"""A warning that can leave a figure too low leads the page and the workbook."""

from openpyxl import load_workbook

from rules.harness import rows_to_book
from rules.rows import option, swap
from saccr.report import write_report


def test_a_doubt_and_an_unread_column_lead_both(calculated, tmp_path):
    no_end = swap(start_years=2, desk="rates", **option(expiry=2))
    report = write_report(calculated(rows_to_book([no_end], "A")), tmp_path)
    doubt, unread = report.notes
    assert doubt.startswith("The figures may be too low")
    assert doubt.endswith("(CCR051).")
    assert unread == "Part of the book was not read: an unknown column (CCR104)."
    summary = load_workbook(report.workbook)["Summary"]
    assert [summary["A1"].value, summary["A2"].value] == report.notes
    page = report.page.read_text(encoding="utf-8")
    assert page.index(doubt) < page.index(unread) < page.index("<h1")
