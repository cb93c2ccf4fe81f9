"""The workbook, read back by another library, and the command."""

import json

import pytest
from openpyxl import load_workbook

from report.books import AWKWARD_NAMES
from returns.small_book import BOOK
from saccr.commands.main import main
from saccr.report import workbook, write_report

AWKWARD_EAD = 448_000 * 28


def values(sheet):
    return list(sheet.iter_rows(values_only=True))


@pytest.fixture(scope="module")
def awkward(awkward_result, tmp_path_factory):
    return load_workbook(write_report(awkward_result, tmp_path_factory.mktemp("out")).workbook)


def test_names_stay_text(awkward):
    for name in ("Counterparties", "Netting sets", "Trades"):
        assert {row[0] for row in values(awkward[name])[1:]} == set(AWKWARD_NAMES)
    cells = [cell for sheet in awkward for row in sheet.iter_rows() for cell in row]
    assert [cell for cell in cells if cell.data_type == "f" or cell.hyperlink] == []


def test_an_incomplete_run_says_so_first_and_on_each_return(awkward):
    assert awkward["Summary"]["A1"].value.startswith("INCOMPLETE RUN: 1 error(s)")
    assert awkward["CCR1"]["A3"].value.startswith("INCOMPLETE")
    assert values(awkward["Quarantined"])[1:] == [("netting_sets", "BAD", "BAD")]


def test_a_return_is_a_grid_of_numbers_under_its_codes(awkward):
    _, about, _, _, codes, *lines = values(awkward["C 34.02 0001"])
    grid = {line[0]: dict(zip(codes, line, strict=True)) for line in lines}
    assert grid["0110"]["0170"] == pytest.approx(AWKWARD_EAD)
    assert (grid["0110"]["0010"], grid["0030"]["0010"]) == (7, None)
    assert "2021/451" in about[0]
    ccr1_rows = [line[0] for line in values(awkward["CCR1"])[5:]]
    assert ccr1_rows == ["EU-1", "EU-2", "1", "2", "2a", "2b", "2c", "3", "4", "5", "6"]
    summary = {line[0]: line[1] for line in values(awkward["Summary"])}
    assert summary["EAD"] == pytest.approx(AWKWARD_EAD)


def test_a_run_without_returns_has_no_such_sheets(small_result, tmp_path, capsys):
    assert main(["report", str(small_result), "--out", str(tmp_path), "--json"]) == 0
    printed = json.loads(capsys.readouterr().out)
    [note] = printed["notes"]
    assert printed["is_complete"]
    assert "may be too low" in note
    assert sorted(path.name for path in tmp_path.iterdir()) == ["report.html", "report.xlsx"]
    book = load_workbook(printed["workbook"])
    assert "CCR1" not in book
    assert "built no returns" in values(book["Summary"])[-1][0]


def test_a_long_list_is_split_with_no_row_lost(small_result, tmp_path, monkeypatch):
    monkeypatch.setattr(workbook, "SHEET_ROWS", 8)
    report = write_report(small_result, tmp_path)
    book = load_workbook(report.workbook)
    parts = [values(book[name]) for name in ("Trades", "Trades 2", "Trades 3")]
    assert [len(part) for part in parts] == [8, 8, 4]
    assert all("split over 3 sheets" in part[0][0] for part in parts)
    listed = [row[0] for part in parts for row in part[2:]]
    assert sorted(listed) == sorted(trade["trade_id"] for trade in BOOK["trades"])
    assert any("Trades is split" in note for note in report.notes)


def test_a_cut_keeps_the_largest_and_says_so(awkward_result, tmp_path, capsys):
    assert main(["report", str(awkward_result), "--out", str(tmp_path), "--workbook-trades=2"]) == 0
    note, _, *rows = values(load_workbook(tmp_path / "report.xlsx")["Trades"])
    assert [row[0] for row in rows] == [AWKWARD_NAMES[-1], AWKWARD_NAMES[-2]]
    assert "2 largest of 7 rows" in note[0]
    assert "2 largest of 7 rows" in capsys.readouterr().out


def test_wrong_calls_are_named(small_result, tmp_path, capsys):
    for arguments, message in [
        ([tmp_path / "none.duckdb", "--out", tmp_path], "There is no file"),
        ([small_result, "--out", small_result], "is a file"),
        ([small_result, "--out", tmp_path, "--page-trades=-1"], "expected a whole number"),
    ]:
        assert main(["report", *map(str, arguments)]) == 2
        assert message in capsys.readouterr().err
