"""Which files make up a book, and what is recorded about them."""

import hashlib
import os
import tempfile
from pathlib import Path

import duckdb
import pytest

from reading.books import as_parquet, as_text, as_workbook, read_folder, trade_columns, trade_rows
from saccr.reading import open_book

ROWS = trade_rows(trade_id=["A", "B"])
TRADES = as_text(ROWS)


def summary(faults, *fields):
    return [tuple(fault[field] for field in ("code", *fields)) for fault in faults]


def test_a_missing_folder(tmp_path):
    (fault,) = read_folder(tmp_path / "nowhere").relations["faults"]
    assert fault["code"] == "CCR100"
    assert "nowhere" in fault["detail"]


def test_missing_required_tables(read):
    faults = read({"trades.csv": TRADES}).relations["faults"]
    assert summary(faults, "table_name") == [
        ("CCR100", "counterparties"),
        ("CCR100", "netting_sets"),
    ]


@pytest.mark.parametrize(
    "second",
    [
        {"Trades.TSV": TRADES},
        {"trades.parquet": as_parquet(trade_columns(trade_id=["A"]))},
        {"book.xlsx": as_workbook(Trades=ROWS)},
    ],
    ids=lambda files: next(iter(files)),
)
def test_two_files_for_one_table(read, second):
    book = read({"trades.csv": TRADES, **second})
    assert book.fault["code"] == "CCR101"
    assert all(name in book.fault["detail"] for name in ("trades.csv", *second))
    assert book.relations["trades"] == []


@pytest.mark.parametrize("name", ["collateral.xls", "collateral.csv.gz", "collateral/a.parquet"])
def test_a_table_in_a_form_that_is_not_read_is_never_left_out(read, name):
    assert summary(read({name: "x"}).faults, "table_name") == [("CCR101", "collateral")]


def test_unknown_files_and_columns_name_the_nearest_known(read):
    text = as_text(
        [*row, index] for index, row in zip(["", 0], trade_rows(notionl=[5]), strict=True)
    )
    others = dict.fromkeys(("~$trades.xlsx", ".DS_Store", "README.md", "results.duckdb"), "")
    book = read({"trades.csv": text, "colateral.csv": "x", **others})
    assert summary(book.faults, "field_name", "expected_value") == [
        ("CCR105", None, "collateral"),
        ("CCR104", "notionl", "notional"),
        ("CCR104", "column 9", None),
    ]
    assert book.values("trade_id") == ["T"]


def test_every_missing_required_column_is_named(read):
    book = read(
        {"trades.csv": "trade_id,netting_set_id,asset_class,is_long,mtm_value\nT,N,fx,1,1\n"}
    )
    assert summary(book.faults, "expected_value") == [
        ("CCR102", "currency"),
        ("CCR102", "maturity_date or maturity_years or product"),
    ]
    assert book.values("currency") == [None]


@pytest.mark.parametrize("setting", ["date_order", "decimal_mark", "encoding"])
def test_a_wrong_setting(read, setting):
    fault = read({"trades.csv": TRADES}, **{setting: "base64"}).fault
    assert (fault["field_name"], fault["actual_value"]) == (f"saccr_{setting}", "base64")


def test_files_are_recorded_with_row_count_and_hash(read):
    digest = hashlib.sha256(f"{TRADES}\n\n".encode()).hexdigest()
    assert read({"Trades.csv": f"{TRADES}\n\n"}).relations["files"] == [
        {"table_name": "trades", "file_name": "Trades.csv", "row_count": 2, "sha256": digest}
    ]


def test_a_file_that_changes_during_the_run_stops_it(tmp_path):
    (tmp_path / "trades.csv").write_text(TRADES)
    with open_book(tmp_path) as book:
        (tmp_path / "trades.csv").write_text(TRADES * 2)
        with pytest.raises(duckdb.Error, match="changed while"):
            duckdb.sql(book.queries["saccr_book_files"].sql).fetchall()


@pytest.mark.parametrize("change", ["replaced", "rewritten", "added", "removed"])
def test_a_change_shows_though_size_and_time_are_kept(tmp_path, change):
    folder = tmp_path / "trades.parquet"
    folder.mkdir()
    old, new = (as_parquet(trade_columns(trade_id=[name])) for name in "AB")
    assert len(old) == len(new)
    for name in ("0.parquet", "1.parquet"):
        (folder / name).write_bytes(old)
    part, before = folder / "1.parquet", (folder / "1.parquet").stat()
    with open_book(tmp_path) as book:
        (folder / "_SUCCESS").touch()
        assert book.changed_files() == []
        if change == "removed":
            part.unlink()
        else:
            written = part if change == "rewritten" else folder / "2.parquet"
            written.write_bytes(new)
            os.utime(written, ns=(before.st_atime_ns, before.st_mtime_ns))
            if change == "replaced":
                written.replace(part)
        assert book.changed_files() == ["trades.parquet"]


@pytest.mark.parametrize("name", ["it's {{ 1 }} 帳簿", "book [1]", "trade_id=9", "b*k?", "a\\b"])
def test_a_path_is_just_text(tmp_path, name):
    for folder, trade in ((name, "mine"), ("book 1", "other"), ("books", "other")):
        (tmp_path / folder).mkdir()
        (tmp_path / folder / "trades.parquet").write_bytes(
            as_parquet(trade_columns(trade_id=[trade]))
        )
    assert read_folder(tmp_path / name).values("trade_id") == ["mine"]


def test_the_book_may_be_a_workbook(tmp_path):
    (tmp_path / "book.xlsx").write_bytes(as_workbook(trades=ROWS))
    assert read_folder(tmp_path / "book.xlsx").values("trade_id") == ["A", "B"]


def test_scratch_files_go_with_the_book(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    (tmp_path / "trades.csv").write_text(TRADES)
    with open_book(tmp_path):
        assert list(tmp_path.glob("saccr-*/*"))
    assert [path.name for path in tmp_path.iterdir()] == ["trades.csv"]


@pytest.mark.parametrize(
    ("table", "files"),
    [
        ("trades", {"trades.csv": TRADES, "trades (2).csv": TRADES}),
        ("trades", {"trades.csv": TRADES, "Trades - Copy.xlsx": as_workbook(Sheet1=ROWS)}),
        ("trades", {"book.xlsx": as_workbook(trades=ROWS, trades_part2=ROWS)}),
        ("collateral", {"collateral_30Sep2026_v2.csv": "x"}),
        ("failed_trades", {"2026 failed trades.parquet": "x"}),
    ],
)
def test_a_numbered_file_of_a_table_is_never_left_out(read, table, files):
    fault = read(files).fault
    assert (fault["code"], fault["table_name"]) == ("CCR101", table)
    assert "a copy or a part" in fault["detail"]


def test_other_names_that_hold_a_tables_name_do_not_stop_the_run(read):
    files = {"Trades 2026.xlsx": as_workbook(trades=ROWS), "new_trades.csv": TRADES}
    book = read(files | {"trades_20260930.duckdb": ""})
    assert summary(book.faults, "actual_value") == [("CCR105", "new_trades.csv")]
    assert book.values("trade_id") == ["A", "B"]


def test_a_table_that_is_still_being_written_is_never_left_out(read):
    files = {
        "collateral.csv.tmp": "x",
        "trades.parquet/part-0.parquet": as_parquet(trade_columns(trade_id=["A"])),
        "trades.parquet/_temporary/part-1.parquet": "x",
    }
    assert summary(read(files).faults, "table_name") == [
        ("CCR101", "trades"),
        ("CCR101", "collateral"),
    ]


def test_only_a_lone_tilde_is_the_home_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.chdir(tmp_path)
    (tmp_path / "~book").mkdir()
    (tmp_path / "~book" / "trades.csv").write_text(TRADES)
    for path in ("~book", "~/~book"):
        assert read_folder(Path(path)).values("trade_id") == ["A", "B"]
