"""One table of cases for the Python reader and for the one in SQL."""

import pytest

from reading.books import TABLES, as_parquet, as_text, as_workbook, full_table, read_folder
from reading.test_input_models import BOOK, build_inputs
from reading.value_cases import CASES, as_trades, assert_read_in_sql, outcome


def as_rows(columns):
    return [list(columns), *zip(*columns.values(), strict=True)]


FORMS = {
    "csv": lambda columns: as_text(as_rows(columns)),
    "parquet": as_parquet,
    "xlsx": lambda columns: as_workbook(Sheet1=as_rows(columns)),
}


@pytest.mark.parametrize("form", FORMS)
def test_the_python_reader(read, form):
    # One file cannot have both decimal marks.
    apart = [case for case in CASES if case["stored"] == "1.234,5"]
    for cases in (apart, [case for case in CASES if case not in apart]):
        book = read({f"trades.{form}": FORMS[form](as_trades(cases))})
        assert book.faults == []
        rows = zip(cases, book.relations["trades"], strict=True)
        assert [(case["stored"], outcome(case, row)) for case, row in rows] == [
            (case["stored"], case["read_as"]) for case in cases
        ]


@pytest.mark.slow
def test_the_reader_in_sql(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {
        "netting_sets": "Netting Sets 30-Sep-2026.parquet",
        "counterparties": "2026-09-30_counterparties.parquet",
        "fx_rates": "fx_rates_30.09.2026.parquet",
        "collateral": "collateral.20260630.parquet",
        "failed_trades": "failed_trades_30Jun26.parquet",
    }
    files = {name: as_parquet(full_table(TABLES[table])) for table, name in names.items()}
    files["trades_20260930_1830.parquet"] = as_parquet(as_trades(CASES))
    files["sft_positions.parquet"] = as_parquet({"Deal No": ["1"], "Ccy": ["GBP"]})
    rows = build_inputs(tmp_path, files, plugin=False, reporting_date="2026-09-30")

    assert_read_in_sql(rows("from saccr_book_trades"))
    by_python = read_folder(tmp_path / BOOK, reporting_date="2026-09-30").relations["faults"]
    for faults in (by_python, rows("from saccr_book_faults")):
        details = {f["table_name"]: f["detail"] for f in faults if f["field_name"] is None}
        assert sorted(details) == ["collateral", "failed_trades", "sft_positions"]
        assert "reporting date" in details["collateral"]
        assert "reporting date" in details["failed_trades"]
        assert "Its headings are Deal No, Ccy." in details["sft_positions"]
