"""The workbook, read back by another library, and the command."""

import json

import pytest
from openpyxl import load_workbook

from report.books import AWKWARD_NAMES
from returns.small_book import BOOK
from saccr.commands.main import main
from saccr.report import workbook, write_report
from saccr.report.listings import READINGS, RELATIONS
from saccr.results.opening import open_run

pytestmark = pytest.mark.xdist_group("report")

AWKWARD_EAD = 448_000 * 28


def values(sheet):
    return list(sheet.iter_rows(values_only=True))


@pytest.fixture(scope="module")
def awkward(awkward_result, tmp_path_factory):
    return load_workbook(write_report(awkward_result, tmp_path_factory.mktemp("out")).workbook)


def test_names_stay_text(awkward):
    for name in ("By counterparty", "Counterparties", "Netting sets", "Trades"):
        assert {row[0] for row in values(awkward[name])[1:]} == set(AWKWARD_NAMES)
    cells = [cell for sheet in awkward for row in sheet.iter_rows() for cell in row]
    assert [cell for cell in cells if cell.data_type == "f" or cell.hyperlink] == []


def test_a_relation_keeps_its_columns_in_place_and_gains_the_name(awkward, awkward_result):
    with open_run(awkward_result) as connection:
        for listing in (one for one in RELATIONS if one.name in awkward):
            columns = tuple(connection.table(listing.relation).columns)
            assert values(awkward[listing.name])[0] in (columns, (*columns, "counterparty_name"))
    for name in ("Exposures", "Netting sets", "Hedging sets", "Trades"):
        assert sorted(row[-1] for row in values(awkward[name])[1:]) == sorted(AWKWARD_NAMES)


def test_the_key_explains_every_column_and_code(awkward):
    key = {line[:3]: line[3:] for line in values(awkward["Key"])}
    for name in (one.name for one in RELATIONS if one.name in awkward):
        for column in values(awkward[name])[0]:
            words, meaning = key[name, column, None]
            assert "_" not in words
            assert meaning
    assert key["Exposures", "drawn_amount", None][0] == "EAD"
    assert key["Exposures", "ccr_method", "sa_ccr"][0] == "SA-CCR"
    assert key["Findings", "code", "CCR112"][0] == "The value is out of range."


@pytest.mark.slow
def test_the_first_lists_are_in_words(margined_result, tmp_path):
    book = load_workbook(write_report(margined_result, tmp_path).workbook)
    headings, *rows = values(book["Margin and cap"])
    sets = {row[1]: dict(zip(headings, row, strict=True)) for row in rows}
    figures = ("Threshold", "Net independent collateral (NICA)", "EAD, margined", "Cap")
    assert [sets["WITHIN"][name] for name in figures] == pytest.approx([50, 20, 224, 1_932])
    assert [sets["CAPPED"][name] for name in figures] == pytest.approx([5_000, 0, 7_168, 560])
    assert (sets["CAPPED"]["Decided by"], sets["FIRST"]["Cap"]) == ("The cap", None)
    cells = {str(cell) for one in READINGS for row in values(book[one.name]) for cell in row}
    assert {cell for cell in cells if "_" in cell} == {"interest_rate"}  # The bank's name.


def test_every_sheet_is_set_up_to_print(awkward):
    for sheet in awkward:
        assert sheet.page_setup.orientation == "landscape"
        assert sheet.sheet_properties.pageSetUpPr.fitToPage
        assert "INCOMPLETE RUN" in sheet.oddHeader.left.text
        assert sheet.print_title_rows or sheet.title == "Summary"
    assert awkward["C 34.02 0001"].print_title_cols == "$A:$B"


def test_an_incomplete_run_says_so_first_and_on_each_return(awkward):
    assert awkward["Summary"]["A1"].value.startswith("INCOMPLETE RUN: 1 error(s)")
    assert awkward["CCR1"]["A3"].value.startswith("INCOMPLETE")
    assert values(awkward["Quarantined"])[1:] == [("netting_sets", "BAD", "BAD", None)]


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


@pytest.mark.slow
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
