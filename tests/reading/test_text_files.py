"""Encodings, quotes, line numbers and limits of delimited text."""

import pytest

from reading.books import TRADE_HEADER, as_parquet, as_text, as_workbook, trade_columns, trade_rows
from saccr.reading import delimited, limits, tables

ROW = "T,N,fx,true,1,USD,2"
NAMES = {
    "cp1250": "Łódź",
    "cp1251": "Сбербанк",
    "cp1253": "Τράπεζα",
    "cp932": "三菱商事",
    "gbk": "中国银行",
    "cp949": "신한은행",
}


def named(*names):
    return as_text(trade_rows(reference_entity=names))


@pytest.mark.parametrize("encoding", NAMES)
def test_other_code_pages_need_the_setting(read, encoding):
    files = {"trades.csv": named("plain", NAMES[encoding]).encode(encoding)}
    fault = read(files).fault
    assert (fault["code"], fault["row_key"]) == ("CCR101", "3")
    assert "saccr_encoding" in fault["detail"]
    assert read(files, encoding=encoding).values("reference_entity")[1] == NAMES[encoding]


def test_western_text_needs_no_setting(read):
    names = ["Ørsted", "Größe", "Conceição", "L\u2019Oréal à Paris", "€ & £ fund", "Þórður"]
    files = {"trades.csv": named(*names).encode("cp1252")}
    assert read(files).values("reference_entity") == names


def test_the_encoding_setting_leaves_unicode_files_alone(read):
    book = read({"trades.csv": named("Сбербанк")}, encoding="cp1251")
    assert book.values("reference_entity") == ["Сбербанк"]


def test_a_mix_of_encodings_is_refused(read):
    content = named("Société").encode() + f"{ROW},Nestlé\n".encode("cp1252")
    assert "saccr_encoding" in read({"trades.csv": content}).fault["detail"]


def test_lines_are_counted_as_an_editor_counts_them(read):
    text = f'Title\n\n{TRADE_HEADER},basis_pair\n{ROW},"two\r\nlines"\n\n{ROW},x\n'
    book = read({"trades.csv": text})
    assert book.values("source_line") == [4, 7]
    assert book.values("basis_pair") == ["two\nlines", "x"]


@pytest.mark.parametrize("gap", ["", "\n", "\n\n\n"])
def test_lines_are_counted_across_blocks(read, monkeypatch, gap):
    monkeypatch.setattr(delimited, "_BLOCK_CHARACTERS", 2 * len(ROW) + 2)
    text = f"{TRADE_HEADER}\n" + f"{ROW}\n{ROW}\n{gap}" * 5
    lines = [number for number, line in enumerate(text.split("\n"), 1) if line == ROW]
    assert read({"trades.csv": text}).values("source_line") == lines


@pytest.mark.parametrize("cells", [('"open', "b", "c"), ('"open', "b", 'close"'), ('"a"b', "", "")])
def test_a_stray_quote_never_swallows_rows(read, cells):
    text = f"{TRADE_HEADER},basis_pair\n" + "".join(f"{ROW},{cell}\n" for cell in cells)
    fault = read({"trades.csv": text}).fault
    assert (fault["code"], fault["row_key"]) == ("CCR101", "2")
    assert "quote" in fault["detail"]


def test_many_clean_rows_are_cast_on_each_scan_and_others_once(read, monkeypatch):
    monkeypatch.setattr(tables, "_MANY_ROWS", 1)
    for cell, materialize in (("1500.5", False), ("1,500.5", True)):
        book = read({"trades.csv": as_text(trade_rows(notional=[cell, "2"]))})
        assert book.values("notional") == [1500.5, 2]
        assert book.queries["trades"].materialize is materialize
        assert book.queries["trades"].reads_scratch


def test_a_quote_inside_an_unquoted_value_is_text(read):
    book = read({"trades.csv": f'{TRADE_HEADER},basis_pair\n{ROW},12" pipe\n{ROW},b\n'})
    assert book.values("basis_pair") == ['12" pipe', "b"]


def test_a_joined_file_with_its_own_mark_and_column_order_is_a_repeated_header(read):
    second = as_text(row[::-1] for row in trade_rows(trade_id=["B"])).upper()
    text = as_text(trade_rows(trade_id=["A"])) + "\ufeff" + second
    assert "repeats the header" in read({"trades.csv": text}).fault["detail"]


def test_another_format_under_a_csv_name_is_named(read):
    workbook = as_workbook(Sheet1=trade_rows(trade_id=["A"]))
    assert "workbook" in read({"trades.csv": workbook}).fault["detail"]
    parquet = as_parquet(trade_columns(trade_id=["A"]))
    assert "Parquet" in read({"trades.csv": parquet}).fault["detail"]


@pytest.mark.parametrize(
    "text",
    [
        "x" * (limits.LINE_CHARACTERS + 1),
        f"{TRADE_HEADER}\n" + f"{ROW}\n" * 200 + "T" * limits.LINE_CHARACTERS + f"{ROW}\n",
        TRADE_HEADER + "," * limits.COLUMNS + "\n",
    ],
    ids=["long first line", "long late line", "columns"],
)
def test_limits_of_shape(read, text):
    assert "the limit of" in read({"trades.csv": text}).fault["detail"]


@pytest.mark.parametrize("limit", ["TEXT_FILE_BYTES", "DISTINCT_WORDS"])
def test_limits_of_size(read, monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 2)
    text = as_text(trade_rows(currency=["USD", "EUR", "GBP"]))
    assert "the limit of" in read({"trades.csv": text}).fault["detail"]


@pytest.mark.parametrize(
    "files",
    [
        {"trades.csv": f"A,N,FX,true,,USD,2\n{TRADE_HEADER}\n{ROW}\n"},
        {"fx_rates.csv": "GBP,USD,1.3\ncurrency_from,currency_to,price\n"},
    ],
)
def test_a_row_above_the_header_is_no_title_for_lacking_a_value(read, files):
    fault = read(files).fault
    assert (fault["row_key"], "above the header" in fault["detail"]) == ("1", True)


def test_headings_may_wrap_over_lines(read):
    header = TRADE_HEADER.replace("netting_set_id", '"Netting set\nID"') + ',"MTM\r\ncurrency"'
    book = read({"trades.csv": f'The 12" book\n{header}\n{ROW},JPY\n'})
    assert book.faults == []
    assert (book.values("mtm_currency"), book.values("source_line")) == (["JPY"], [5])


def test_a_stray_quote_in_the_header_swallows_no_row(read):
    book = read({"trades.csv": f'{TRADE_HEADER},"note\n{ROW},a"\n{ROW},b\n'})
    assert book.values("source_line") == [2, 3]
