"""What is particular to Parquet files and workbooks."""

import io
import math
import uuid
import zipfile
from datetime import UTC, date, datetime
from decimal import Decimal

import duckdb
import pyarrow as pa
import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from reading.books import TABLES, as_parquet, as_workbook, full_table, trade_columns, trade_rows
from saccr.reading import limits, open_book


@pytest.fixture
def parquet(read):
    return lambda **columns: read({"trades.parquet": as_parquet(trade_columns(**columns))})


@pytest.fixture
def sheet(read):
    def read_sheet(edit=None, options=None, **columns):
        content = as_workbook(edit, Sheet1=trade_rows(**columns))
        return read({"trades.xlsx": content}, **options or {})

    return read_sheet


def test_clean_typed_parquet_is_a_view_that_touches_no_text(read):
    query = read({"trades.parquet": as_parquet(full_table(TABLES["trades"]))}).queries["trades"]
    assert not query.materialize
    assert not any(work in query.sql for work in ("regexp", "trim", "case ", "nullif", "join"))


@pytest.mark.parametrize(
    ("stored", "ids"),
    [
        (pa.array([7, 2**62, None]), ["7", str(2**62), None]),
        (pa.array([7.0, 1e15, 1.5, math.nan]), ["7", "1000000000000000", "1.5", None]),
        (pa.array([Decimal("70.00")]), ["70"]),
        (pa.array([uuid.UUID(int=7).bytes], pa.uuid()), [str(uuid.UUID(int=7))]),
        (pa.array(["007", "", "8\t"], pa.large_string()), ["007", None, "8"]),
        (pa.nulls(1), [None]),
    ],
)
def test_parquet_ids_become_text(parquet, stored, ids):
    assert parquet(trade_id=stored).values("trade_id") == ids


@pytest.mark.parametrize("check", ["isnan(notional)", "not isfinite(notional)", "notional > 9"])
def test_parquet_statistics_do_not_hide_nan_from_a_check(tmp_path, check):
    columns = trade_columns(notional=[1.0, math.nan, 2.0])
    (tmp_path / "trades.parquet").write_bytes(as_parquet(columns))
    with open_book(tmp_path) as book:
        trades = book.queries["saccr_book_trades"].sql
        assert duckdb.sql(f"select source_line from ({trades}) where {check}").fetchall() == [(2,)]


def test_parquet_numbers_as_ratings_flags_and_dates(parquet):
    book = parquet(
        reference_cqs=[3.0, math.nan, 2.5],
        is_index=[1.0, math.nan, 2.0],
        end_date=[20271231, 46752, 21183],
    )
    assert book.values("reference_cqs") == ["3", None, "2.5"]
    assert book.values("is_index") == [True, False, False]
    assert book.values("is_index__text") == [None, None, "2.0"]
    assert book.values("end_date") == [date(2027, 12, 31), date(2027, 12, 31), None]
    assert book.values("end_date__text") == [None, None, "21183"]


@pytest.mark.parametrize(("zone", "day"), [("UTC", 29), ("Europe/London", 30), ("+09:00", 30)])
def test_a_timestamp_counts_in_the_zone_it_was_stored_with(parquet, zone, day):
    stamps = pa.array([datetime(2027, 6, 29, 23, tzinfo=UTC)], pa.timestamp("us", zone))
    assert parquet(end_date=stamps).values("end_date") == [date(2027, 6, day)]


@pytest.mark.parametrize(
    ("columns", "cause"),
    [
        ({"trade_id": [2.0**53]}, "digits are lost"),
        ({"notional": [[1, 2]]}, "cannot hold"),
        ({"notional": [True]}, "cannot hold"),
        ({"trade_id": [b"\xff"]}, "damaged"),
    ],
)
def test_parquet_columns_that_cannot_be_read(parquet, columns, cause):
    assert cause in parquet(**columns).fault["detail"]


def test_a_folder_of_parquet_parts_is_one_table(read):
    parts = {
        f"trades.parquet/part-{index}.parquet": as_parquet(trade_columns(trade_id=ids))
        for index, ids in enumerate([["A", "B"], ["C "]])
    }
    book = read({**parts, "trades.parquet/_SUCCESS": ""})
    assert book.values("trade_id") == ["A", "B", "C"]
    assert book.values("source_line") == [1, 2, 3]
    other = {"trades.parquet/part-2.parquet": as_parquet(trade_columns(notional=[1]))}
    assert "columns differ" in read(parts | other).fault["detail"]


@pytest.mark.parametrize("kept", [0, 3, -1, -500])
def test_cut_off_files(read, kept):
    files = {
        "trades.parquet": as_parquet(trade_columns(trade_id=["A"]))[:kept],
        "collateral.xlsx": as_workbook(Sheet1=[["collateral_id"]])[:kept],
    }
    assert ["cut off" in fault["detail"] for fault in read(files).faults] == [True, True]


def test_workbook_ids_are_what_the_cell_shows(sheet):
    def pad(workbook):
        workbook.active["A2"].number_format = "000"

    book = sheet(pad, trade_id=[7, "007", 7, 123456789012345, 1.5])
    assert book.values("trade_id") == ["007", "007", "7", "123456789012345", "1.5"]
    assert "more than 15 digits" in sheet(trade_id=[1234567890123456789]).fault["detail"]


def test_errors_and_uncalculated_formulas_are_not_blanks(sheet):
    book = sheet(notional=["#N/A", 5, "=1+1", "#DIV/0!"])
    unread = ["#N/A", None, "#FORMULA WITH NO SAVED RESULT", "#DIV/0!"]
    assert book.values("notional__text") == unread
    assert sheet(reference_entity=["#N/A"]).values("reference_entity") == ["#N/A"]
    assert sheet(reference_entity=["Acme", "=A1"]).fault["row_key"] == "3"


def test_a_formula_gives_its_saved_result(read):
    saved = io.BytesIO()
    original = zipfile.ZipFile(io.BytesIO(as_workbook(Sheet1=trade_rows(notional=["=1+1"]))))
    with zipfile.ZipFile(saved, "w") as archive:
        for name in original.namelist():
            part = original.read(name).replace(b"<v />", b"<v></v>")
            archive.writestr(name, part.replace(b"<v></v>", b"<v>2</v>"))
    assert read({"trades.xlsx": saved.getvalue()}).values("notional") == [2]


def test_stored_numbers_take_no_part_in_the_format_of_typed_ones(sheet):
    assert sheet(notional=[1.234, "2.500,5", 1e-7]).values("notional") == [1.234, 2500.5, 1e-7]


def test_the_1904_date_system(sheet):
    def from_1904(workbook):
        workbook.epoch = CALENDAR_MAC_1904

    book = sheet(from_1904, end_date=[date(2027, 12, 31), 45290])
    assert book.values("end_date") == [date(2027, 12, 31)] * 2


def test_dates_that_excel_may_have_swapped_need_the_setting(sheet):
    cells = [date(2027, 1, 2), "31/12/2027"]
    assert "swapped" in sheet(end_date=cells).fault["detail"]
    book = sheet(options={"date_order": "day_first"}, end_date=cells)
    assert book.values("end_date") == [date(2027, 1, 2), date(2027, 12, 31)]


def test_the_sheet_with_the_header_is_the_table(read):
    rows = trade_rows(trade_id=["A"])
    book = read({"trades.xlsx": as_workbook(Notes=[["Read me"]], Data=rows)})
    assert book.values("trade_id") == ["A"]
    assert (book.fault["code"], book.fault["actual_value"]) == (
        "CCR105",
        "trades.xlsx (sheet Notes)",
    )
    assert "each hold" in read({"trades.xlsx": as_workbook(Q1=rows, Q2=rows)}).fault["detail"]


def test_a_cell_far_outside_the_table_is_refused_unread(sheet):
    def stray(workbook):
        workbook.active["XFD1048576"] = 1

    assert "the limit of" in sheet(stray, trade_id=["A"]).fault["detail"]


def test_limits_of_size(sheet, parquet, monkeypatch):
    monkeypatch.setattr(limits, "WORKBOOK_UNPACKED_BYTES", 100)
    monkeypatch.setattr(limits, "PARQUET_ROWS", 1)
    assert "the limit of" in sheet(trade_id=["A"]).fault["detail"]
    assert "the limit of" in parquet(trade_id=["A", "B"]).fault["detail"]


@pytest.mark.parametrize(("area", "line"), [("H2:H3", "3"), ("G3:H3", "3")])
def test_a_merged_value_is_never_read_as_a_blank(sheet, area, line):
    fault = sheet(lambda book: book.active.merge_cells(area), mtm_currency=["JPY", None]).fault
    assert (fault["code"], fault["row_key"]) == ("CCR101", line)
    assert "merged cell in mtm_currency" in fault["detail"]


def test_merged_cells_that_hide_no_value_are_fine(read):
    def merge(workbook):
        for area in ("A1:H1", "H3:H4", "A4:A5", "K9:L9"):
            workbook.active.merge_cells(area)

    rows = [["Title"], *trade_rows(trade_id=["A", "B"], mtm_currency=[None, None])]
    book = read({"trades.xlsx": as_workbook(merge, Sheet1=rows)})
    assert (book.faults, book.values("trade_id")) == ([], ["A", "B"])


def test_an_empty_sheet_is_no_finding(read):
    content = as_workbook(Sheet1=trade_rows(trade_id=["A"]), Sheet2=[])
    book = read({"trades.xlsx": content})
    assert (book.faults, book.values("trade_id")) == ([], ["A"])
