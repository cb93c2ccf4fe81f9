"""End marks, trailers and totals: checked and set aside, and never a row of data."""

import pytest

from reading.books import TABLES, as_text, as_workbook, expected_rows, grid, trade_rows
from saccr.reading import delimited

ROWS = trade_rows(trade_id=["A", "B"], mtm_value=["1500.25", "-200.50"], notional=["7", "8"])
TRADES = as_text(ROWS)


def total(label="Total", mtm="1299.75", notional=""):
    return as_text([[label, "", "", "", mtm, "", "", notional]])


AGREE = [
    *("End of report", "*** END OF FILE ***", "EOF", "END,,,,,,,", "\\.", "--------", "TRAILER"),
    *("(2 rows)", "(2 rows affected)\n\nCompletion time: 2026-10-01T02:00:00.123+01:00"),
    *("2 rows selected.\n\nElapsed: 00:00:00.01\nSQL> spool off", "  2 record(s) selected."),
    *("2 rows in set (0.01 sec)", "Time taken: 0.5 seconds, Fetched: 2 row(s)", "COPY 2"),
    *("TRAILER,2", "TRL|20260930|0000002", "TRL0000002", "T,2", "T,000002,1299.75", "EOF,2"),
    *("Record count: 2", "Total records,2,,,,,,", "ROWCOUNT=2", "Total trades: 2", "Total,2"),
    *("Generated on 01/10/2026 02:00 by batch", "Page 3 of 3", "Number of rows: 2"),
    *("2 trades", "(2 deals)", "Number of trades: 2", "No. of trades,2"),
    *("2 rows exported in 0.2 seconds", total("TOTAL GBP"), total("Net total")),
    *(total(), total("Grand Total:", "1,299.75", "15"), total(mtm="1300"), total(mtm="1299.76")),
    *(total(""), "NULL,NULL,NULL,NULL,1299.75,NULL,NULL,15", total(mtm="£1,299.75")),
    *("Total,2,,,1299.75,USD,,15", f"---,---\n{total()}\n,,,,,,,\n(2 rows)\nEnd of report"),
]
DISAGREE = [
    *("(3 rows)", "1 row selected.", "no rows selected", "1,002 rows selected.", "TRAILER,4"),
    *("3 trades", "Number of trades: 3", "Trades: 15", "1,002 trades"),
    *("T,3", "T,2,1000", "TRL|20260930|0000003", "Record count: 15", "End of file: 3 records"),
    *(total(mtm="1299.80"), total(mtm="1301"), total(mtm="-1299.75"), total(notional="18")),
    *(total("", "1500.25"), "Total,3,,,1299.75,,,", f"{total(mtm='9')}(2 rows)"),
]


@pytest.mark.parametrize("closing", AGREE)
def test_a_closing_line_is_no_data(read, closing):
    book = read({"trades.csv": f"{TRADES}{closing}\n"})
    assert (book.faults, book.values("trade_id")) == ([], ["A", "B"])
    assert book.values("row_count", "files") == [2]


@pytest.mark.parametrize("closing", DISAGREE)
def test_a_control_total_that_disagrees_stops_the_run(read, closing):
    fault = read({"trades.csv": f"{TRADES}{closing}\n"}).fault
    assert (fault["code"], fault["row_key"]) == ("CCR107", "4")


def test_the_message_gives_both_figures(read):
    fault = read({"trades.csv": TRADES + total(mtm="5000")}).fault
    assert "totals mtm_value as 5000, but the rows add up to 1299.75" in fault["detail"]


@pytest.mark.parametrize("form", ["csv", "xlsx"])
@pytest.mark.parametrize("count", [5, 6])
def test_every_table_may_have_a_trailer(read, form, count):
    save = as_text if form == "csv" else lambda rows: as_workbook(Sheet1=rows)
    closing = [["Record count", count], ["End of report"]]
    book = read({f"{name}.{form}": save(grid(t) + closing) for name, t in TABLES.items()})
    assert [fault["code"] for fault in book.faults] == ["CCR107"] * len(TABLES) * (count != 5)
    for name, table in TABLES.items():
        assert book.declared(name) == expected_rows(table)


def test_a_sheets_totals_may_be_merged_and_carry_the_dust_of_addition(read):
    rows = [*trade_rows(mtm_value=[0.1, 0.2]), ["Total", None, None, None, 0.1 + 0.2]]
    content = as_workbook(lambda book: book.active.merge_cells("A4:D4"), Sheet1=rows)
    book = read({"trades.xlsx": content})
    assert (book.faults, book.values("mtm_value")) == ([], [0.1, 0.2])


@pytest.mark.parametrize(("mtm", "codes"), [("3", ["CCR104"]), ("9", ["CCR107", "CCR104"])])
def test_a_total_of_a_column_that_is_not_read_is_passed_over(read, mtm, codes):
    rows = [*trade_rows(mtm_value=[1, 2], pv01=[5, 6]), ["Total", "", "", "", mtm, "", "", "11"]]
    book = read({"trades.csv": as_text(rows)})
    assert ([fault["code"] for fault in book.faults], book.values("mtm_value")) == (codes, [1, 2])


def test_totals_take_the_files_decimal_mark(read):
    rows = [*trade_rows(mtm_value=["1.500,25", "1,5"]), ["Summe", "", "", "", "1.501,75", "", ""]]
    book = read({"trades.csv": as_text(rows, delimiter=";")})
    assert (book.faults, book.values("mtm_value")) == ([], [1500.25, 1.5])


@pytest.mark.parametrize(("stated", "codes"), [("40030", []), ("39900", ["CCR107"])])
def test_rounding_of_many_rows_does_not_cover_a_lost_one(read, stated, codes):
    rows = [*trade_rows(mtm_value=["100"] * 400), ["Total", "", "", "", stated, "", ""]]
    assert [fault["code"] for fault in read({"trades.csv": as_text(rows)}).faults] == codes


@pytest.mark.parametrize(
    ("table", "text"),
    [
        ("trades", f"{TRADES}Total,N,fx,true,1299.75,USD,2,15"),
        ("trades", f"{TRADES}Total,N,,,1299.75,,,"),
        ("trades", f"{TRADES}T1,,,,2,,,"),
        ("trades", f"{TRADES}Run 7,N,,,,,,"),
        ("trades", f"{TRADES}{total()}C,N,fx,true,1,USD,2,1"),
        ("counterparties", "counterparty_reference,entity_type\nA,bank\nTOTAL,corporate"),
        ("counterparties", "counterparty_reference,entity_type\nA,bank\nTOTAL,"),
        ("netting_sets", "netting_set_id,counterparty_reference\nA,1\nT,1"),
        ("netting_sets", "netting_set_id,counterparty_reference\nA,B\nEND,TOTAL"),
        ("margin_agreements", "margin_agreement_id,margin_threshold,minimum_transfer_amount\n,0,0"),
    ],
)
def test_what_could_be_data_is_data(read, table, text):
    book = read({f"{table}.csv": text})
    assert (book.faults, len(book.relations[table])) == ([], text.count("\n"))


@pytest.mark.parametrize("last", ["C,N,f", "T2", "2", "Page 1 of 2", "ORA-01555: snapshot too old"])
def test_any_other_last_line_stops_the_run(read, last):
    assert read({"trades.csv": TRADES + last}).fault["code"] == "CCR101"


def test_a_count_holds_for_a_file_with_no_rows_and_above_the_header(read):
    header = as_text(ROWS[:1])
    assert read({"trades.csv": f"{header}(0 rows)\n"}).faults == []
    assert read({"trades.csv": f"{header}(2 rows)\n"}).fault["code"] == "CCR107"
    assert read({"trades.csv": f"Records: 2\n{TRADES}"}).faults == []
    assert read({"trades.csv": f"Records: 3\n{TRADES}"}).fault["code"] == "CCR107"


@pytest.mark.parametrize(
    ("sound", "wrong"),
    [
        (total(), total(mtm="99")),
        (total("", notional="15"), total("", notional="99")),
        ("Number of trades: 2", "Number of trades: 2026"),
        ("2 trades", "3 trades"),
        ("HDR,20260930,2", "HDR,20260930,3"),
        ("HDR,20260930,183000", "HDR,TRADES,20260930,0000003"),
    ],
)
def test_counts_and_totals_above_the_header(read, sound, wrong):
    assert read({"trades.csv": f"{sound}\n{TRADES}"}).faults == []
    fault = read({"trades.csv": f"{wrong}\n{TRADES}"}).fault
    assert (fault["code"], fault["row_key"]) == ("CCR107", "1")


def test_beside_a_trailers_count_the_header_record_may_number_the_file(read):
    assert read({"trades.csv": f"HDR,20260930,7\n{TRADES}TRL,2"}).faults == []


@pytest.mark.parametrize("size", [1, 40, 70])
def test_closing_lines_may_fall_in_any_block(read, monkeypatch, size):
    monkeypatch.setattr(delimited, "_BLOCK_CHARACTERS", size)
    book = read({"trades.csv": f"{TRADES}\n{total()}\n(3 rows)\n"})
    assert (book.fault["row_key"], book.values("source_line")) == ("7", [2, 3])
