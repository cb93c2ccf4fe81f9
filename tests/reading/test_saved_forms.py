"""Files as banks save them: names, archives, titles and edges."""

import csv
import gzip
import io
import shutil
import zipfile
from datetime import date

import pytest

from reading.books import (
    TRADE_HEADER,
    as_parquet,
    as_text,
    as_workbook,
    read_folder,
    trade_columns,
    trade_rows,
)
from saccr.reading import limits
from support import ROOT

CASE = ROOT / "tests" / "cases" / "saved_forms"
OUTCOMES = dict(list(csv.reader((CASE / "outcomes.csv").read_text().splitlines()))[1:])
CAUSES = {
    "thousands_in_title": "states a unit",
    "totals_that_disagree": "add up to",
    "dated_for_another_day": "another day",
    "formulas_never_calculated": "never calculated",
}
DAY = {"reporting_date": "2026-09-30"}
ROWS = trade_rows(trade_id=["A", "B"])
TRADES = as_text(ROWS)
ROW = "T,N,fx,true,1,USD,2"


def zipped(members):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, member in members.items():
            archive.writestr(name, member)
    return content.getvalue()


def assert_read(book):
    assert (book.faults, book.values("trade_id")) == ([], ["A", "B"])


@pytest.mark.parametrize("form", OUTCOMES)
def test_the_case_book(tmp_path, form):
    shutil.copytree(CASE / "book", tmp_path, dirs_exist_ok=True)
    (tmp_path / "trades.csv").unlink()
    shutil.copytree(CASE / "forms" / form, tmp_path, dirs_exist_ok=True)
    book = read_folder(tmp_path, **DAY)
    if OUTCOMES[form] == "same":
        assert book.relations["faults"] == []
        assert book.relations["trades"] == read_folder(CASE / "book").relations["trades"]
    else:
        assert {CAUSES[form] in fault["detail"] for fault in book.faults} == {True}


NAMES = [
    *("trades_{:%Y%m%d}", "Trades {:%Y-%m-%d}", "{:%Y_%m_%d}_trades", "trades.{:%d.%m.%Y}"),
    *("trades_{:%m%d%Y}", "trades-{:%d%b%y}", "Trades as at {:%d %B %Y}", "trades_{:%y%m%d}"),
    *("TRADES_COB_{:%Y%m%d}_183000", "trades {:%b %d, %Y}", "trades_{:%Y%m%d}T1830"),
]


@pytest.mark.parametrize("name", NAMES)
def test_a_dated_name_must_be_the_reporting_dates(read, name):
    assert_read(read({name.format(date(2026, 9, 30)) + ".csv": TRADES}, **DAY))
    fault = read({name.format(date(2026, 9, 29)) + ".csv": TRADES}, **DAY).fault
    assert (fault["table_name"], "another day" in fault["detail"]) == ("trades", True)


@pytest.mark.parametrize(
    "dated",
    [
        lambda day: {f"trades_{day}.csv.gz": gzip.compress(TRADES.encode())},
        lambda day: {"trades.zip": zipped({f"POSITIONS_{day}.csv": TRADES})},
        lambda day: {f"trades_{day}.xlsx": as_workbook(trades=ROWS)},
        lambda day: {f"book {day}.xlsx": as_workbook(trades=ROWS)},
        lambda day: {"book.xlsx": as_workbook(**{f"Trades {day}": ROWS})},
        lambda day: {f"trades_{day}.parquet": as_parquet(trade_columns(trade_id=["A", "B"]))},
    ],
)
def test_any_form_may_be_dated(read, dated):
    assert_read(read(dated("20260930"), **DAY))
    assert "another day" in read(dated("20260630"), **DAY).fault["detail"]


def test_a_name_whose_date_reads_two_ways_needs_the_order(read):
    files, day = {"trades_01022027.csv": TRADES}, {"reporting_date": "2027-02-01"}
    assert "saccr_date_order" in read(files, **day).fault["detail"]
    assert_read(read(files, date_order="day_first", **day))
    assert "another day" in read(files, date_order="month_first", **day).fault["detail"]


ARCHIVES = {
    "trades.csv.gz": gzip.compress(TRADES.encode("utf-16")),
    "trades.gz": gzip.compress(TRADES.encode()),
    "trades.parquet.gz": gzip.compress(as_parquet(trade_columns(trade_id=["A", "B"]))),
    "trades.csv.zip": zipped({"../out/x.csv": TRADES, "__MACOSX/._x.csv": "", "readme.txt": ""}),
    "Trades.ZIP": zipped({"trades.xlsx": as_workbook(Sheet1=ROWS)}),
}


@pytest.mark.parametrize("name", ARCHIVES)
def test_an_archive_is_read_whole_or_refused(read, monkeypatch, name):
    book = read({name: ARCHIVES[name]})
    assert_read(book)
    assert book.queries["trades"].reads_scratch
    assert book.values("file_name", "files") == [name]
    assert "cannot be unpacked" in read({name: ARCHIVES[name][:-9]}).fault["detail"]
    monkeypatch.setattr(limits, "TEXT_FILE_BYTES", 50)
    assert "unpacks to more" in read({name: ARCHIVES[name]}).fault["detail"]


@pytest.mark.parametrize(
    ("members", "cause"),
    [
        ({"a.csv": TRADES, "b.csv": TRADES}, "holds 2 files"),
        ({"trades.json": "{}"}, "not read"),
        ({"collateral.csv": TRADES}, "another table"),
    ],
)
def test_a_zip_holds_its_table_alone(read, members, cause):
    assert cause in read({"trades.zip": zipped(members)}).fault["detail"]


def test_an_archive_gives_way_to_the_unpacked_file_with_a_warning(read):
    for other, files in {
        "trades.gz": {"trades.csv": TRADES, "trades.gz": "x"},
        "trades.md5": {"trades.gz": ARCHIVES["trades.gz"], "trades.md5": "x"},
    }.items():
        book = read(files)
        assert (book.fault["code"], book.fault["actual_value"]) == ("CCR105", other)
        assert book.values("trade_id") == ["A", "B"]


def test_the_book_may_be_a_zip(tmp_path):
    members = {f"q3/{path.name}": path.read_bytes() for path in (CASE / "book").iterdir()}
    (tmp_path / "q3.zip").write_bytes(zipped(members))
    book = read_folder(tmp_path / "q3.zip")
    assert (book.relations["faults"], book.values("trade_id")) == ([], ["T1", "T2"])


@pytest.mark.parametrize(
    "title",
    [
        *("£'000", "£000s", "Amounts in $ millions", "in thousands", "EUR m", "(USD 000)", "€bn"),
        *("Notional (000s)", "kEUR", "TEUR", "in Mio. EUR", "GBP\u2019000", "Units: 1,000", "£m"),
        *("Prices in pence", "Rates in %", "All figures USD mm", "x1000", "Scale: 1000", "k€"),
        *("Euro million", "Amounts: million", "GBP mil", "£ mill", "£ thous.", "in GBP thsd"),
        *("Sterling m", "RON mn", "AED'000", "US dollars (000)"),
    ],
)
def test_a_unit_above_the_header_or_below_the_rows_is_refused(read, title):
    for rows in ([["Positions"], [title], *ROWS], [*ROWS, [title]]):
        assert "states a unit" in read({"trades.csv": as_text(rows)}).fault["detail"]
    assert "a unit" in read({"trades.xlsx": as_workbook(S=[[None, title], *ROWS])}).fault["detail"]


@pytest.mark.parametrize(
    "title",
    [
        *("As at 30 June 2026", "COB 29-Sep-26", "2026-06-30", "Positions 06/30/2026", "June 2026"),
        *(
            "HDR|20260630",
            "Run date: 29/09/2026",
            "As of 1 Oct 2026",
            "Valuation date Jun 30, 2026",
        ),
        *("As at 30.06.2026 printed 30.09.2026", "As of 2026-06-30 (next: 2026-09-30)"),
        *("Report for Q2 2026", "2025 Q3", "2Q26", "As at 30 June", "June 30th"),
        *("For June 2026, run on 1 Oct 2026", "Q3 2026 book of 29 Sep 2026"),
        *("Data date: 30 Jun 2026 Report date: 30 Sep 2026", "Snapshot 2026-06-30 2026-09-30"),
    ],
)
def test_another_day_above_the_header_is_refused(read, title):
    fault = read({"trades.csv": as_text([[title], *ROWS])}, **DAY).fault
    assert (fault["row_key"], "reporting date is 2026-09-30" in fault["detail"]) == ("1", True)


def test_a_trailer_may_be_dated_later_but_not_earlier(read):
    assert_read(read({"trades.csv": f"{TRADES}TRL,20261001,2"}, **DAY))
    fault = read({"trades.csv": f"{TRADES}TRL,20260630,2"}, **DAY).fault
    assert (fault["row_key"], fault["actual_value"]) == ("4", "20260630")


def test_a_date_cell_above_the_header_counts(read):
    content = as_workbook(Sheet1=[["As at", date(2026, 6, 30)], *ROWS])
    assert "is dated 2026-06-30" in read({"trades.xlsx": content}, **DAY).fault["detail"]


@pytest.mark.parametrize(
    "title",
    [
        *("As at 30 September 2026", "COB 30-Sep-26", "09/30/2026", "September 2026", "Q3 2026"),
        *("As at 30 September", "Run on 1 Oct", "Q2 2026/27", "COB 30 Sep 2026 against Q2 2026"),
        *("Market data 29 Sep 2026, COB 30 Sep 2026", "Column 12 may be blank", "Ron K. Miller"),
        *("Sterling Millbank Ltd", "Euro Medium Term Notes", "Top k", "TOPK", "Amounts: Mid"),
        *("Trades 2026", "2026 trades", "Top 10 trades", "End of 2026", "Trades: 20260930"),
        "Exported from Murex on 01-Oct-2026",
        *("Generated on 1 Oct 2026 02:00", "Run date: 02/10/2026", "HDR|20260930|20261001020000"),
        *("01/07/2026 to 30/09/2026", "COB 30-Sep-26, previous COB 29-Sep-26", "Version 1.2.10"),
        *("Regulation 575/2013", "Trades over £5m", "Limit 10'000 or 1 000 000", "Amounts in GBP"),
        *(
            "Millennium Bank",
            "Thousand Oaks branch",
            "Deals with 2 million or more",
            "EUR M&A desk",
        ),
    ],
)
def test_other_titles_are_fine(read, title):
    assert_read(read({"trades.csv": as_text([[title], *ROWS])}, **DAY))


@pytest.mark.parametrize(
    ("sheet", "words"),
    [("Trades £000", "a unit"), ("book_EUR_m", "a unit"), ("30 Jun 2026", "is dated 30 Jun 2026")],
)
def test_a_sheets_name_is_a_title(read, sheet, words):
    assert words in read({"trades.xlsx": as_workbook(**{sheet: ROWS})}, **DAY).fault["detail"]
    assert_read(read({"trades.xlsx": as_workbook(**{"Book 30 Sep 2026": ROWS})}, **DAY))


def test_a_batch_file_of_two_columns(read):
    text = "HDR|20260930\nnetting_set_id|counterparty_reference\nN|C\nTRL|1\n"
    book = read({"netting_sets.txt": text}, **DAY)
    assert (book.faults, book.values("netting_set_id", "netting_sets")) == ([], ["N"])


def test_tables_as_database_tools_draw_them(read):
    header, *lines = (" | ".join(row) for row in ROWS)
    rule = "+".join(["-----"] * len(ROWS[0]))
    boxed = [f"+{rule}+", f"| {header} |", f"+{rule}+", *(f"| {x} |" for x in lines), f"+{rule}+"]
    for text in ([header, rule, *lines, "(2 rows)"], [*boxed, "2 rows in set (0.00 sec)"]):
        assert_read(read({"trades.txt": "\n".join(text)}))


@pytest.mark.parametrize(
    "text",
    [
        f"{TRADE_HEADER}\n{ROW},\nT,N,fx,true,1,USD,2,500\n",
        f"{TRADE_HEADER},\n{ROW}\nT,N,fx,true,1,USD,2,500\n",
        f"{TRADE_HEADER},notional\n{ROW},\nT,N,fx,true,1,USD,2,500,\n",
    ],
)
def test_a_trailing_separator_never_covers_a_shifted_row(read, text):
    fault = read({"trades.csv": text}).fault
    assert (fault["code"], fault["row_key"]) == ("CCR101", "3")


@pytest.mark.parametrize("separator", ",;\t|")
def test_a_banks_own_headings_are_named(read, separator):
    rows = [["Positions"], ["Currency:", "GBP"], ["Deal No", "Cpty", "Ccy", "MTM", "Ends"]]
    rows += [["1001", "C1", "GBP", "5", "31-Mar-31"]]
    fault = read({"trades.csv": as_text(rows, delimiter=separator)}).fault
    assert fault["code"] == "CCR102"
    assert "lacks the required columns trade_id, netting_set_id or counterparty" in fault["detail"]
    assert "Its headings are Deal No, Cpty, Ccy, MTM, Ends." in fault["detail"]


def test_one_reading_lists_the_faults_of_a_file_together(read):
    header = TRADE_HEADER.replace("is_long", "way") + ",end_date"
    text = f"£m\n{header}\n{ROW}\n{ROW},01/02/2027\n{ROW}\n"
    assert [(f["code"], f["row_key"]) for f in read({"trades.csv": text}).faults] == [
        *(("CCR101", "1"), ("CCR101", "3"), ("CCR101", "5")),
        *(("CCR102", None), ("CCR103", "4"), ("CCR104", None)),
    ]
