"""The manual's night job and queries, and the commands that read a history."""

import re
import shutil
from datetime import date

import duckdb
import pytest
from openpyxl import load_workbook

import saccr
from analysis import books
from rules import rows
from saccr.report import write_report
from support import ROOT, write_book

JUNE, SEPTEMBER = "2026-06-30", "2026-09-30"
# Each set is one FX forward of a year or more, in the money, with a corporate weighted at 100%:
# EAD = RWA = 1.4 x (value + 4% x notional).
NOTIONAL = 1_000_000
NIGHTS = {
    JUNE: {"stays": (100, NOTIONAL), "goes": (0, NOTIONAL)},
    SEPTEMBER: {"stays": (600, 2 * NOTIONAL), "comes": (50, NOTIONAL)},
}
EAD = {JUNE: 1.4 * (100 + 80_000), SEPTEMBER: 1.4 * (650 + 120_000)}
NAME = "<b>{}</b>"


def book(folder, sets):
    parts = []
    for name, (value, notional) in sets.items():
        member = "BANK" if name == "stays" else "BROKER"
        parts += [
            rows.party("corporate", name, name=NAME.format(name)),
            rows.netting_set(name, counterparty_reference=name, legal_entity=member),
            rows.forward(netting_set_id=name, mtm_value=value, notional=notional),
        ]
    return write_book(folder, books.book(*parts))


@pytest.fixture(scope="module")
def warehouse(tmp_path_factory):
    folder = tmp_path_factory.mktemp("nights")
    file = folder / "warehouse.duckdb"
    for day, sets in NIGHTS.items():
        night = book(folder / day, sets)
        for scope in ("BANK", "BROKER", "all"):
            saccr.run(night, date=day, legal_entities=scope, history=True, out=file)
    return file


@pytest.fixture
def copy(warehouse, tmp_path):
    return shutil.copy(warehouse, tmp_path / "copy.duckdb")


def test_the_manuals_queries(copy):
    page = (ROOT / "docs" / "history.md").read_text(encoding="utf-8")
    with duckdb.connect(copy, read_only=True) as client:
        queries = re.findall(r"```sql\n(.*?)```", page, re.DOTALL)
        changes, movers, peaks = (client.sql(query).fetchall() for query in queries)
    assert len(changes) == 6
    assert changes[-1][3] == pytest.approx(EAD[SEPTEMBER] - EAD[JUNE])
    assert dict(movers) == pytest.approx({"stays": 56_700, "comes": 56_070, "goes": -56_000})
    assert peaks[0] == ("stays", pytest.approx(112_840), date(2026, 9, 30))


def test_runs_are_listed_and_removed(printed, copy):
    def listed(*flags):
        runs = printed("history", copy, *flags, "--json")["runs"]
        return {(run["reporting_date"], run["legal_entities"]): run for run in runs}

    runs = listed()
    assert len(runs) == 6
    assert runs[JUNE, "all"]["ead"] == pytest.approx(EAD[JUNE])
    assert list(listed("--legal-entities", "BANK")) == [(JUNE, "BANK"), (SEPTEMBER, "BANK")]

    last = runs[SEPTEMBER, "all"]["run_id"][:8]
    assert last in printed("history", copy)
    assert "3 runs match" in printed("history", copy, "--remove", last, JUNE, status=2)
    assert "No run" in printed("history", copy, "--remove", "", status=2)
    with saccr.open_result(copy):
        assert "Close it" in printed("history", copy, "--remove", last, status=3)
    assert listed() == runs

    printed("history", copy, "--remove", last)
    printed("history", copy, "--remove", SEPTEMBER, "--legal-entities", "BANK")
    assert len(printed("history", copy, "--remove-before", SEPTEMBER, "--json")["removed"]) == 3
    assert list(listed()) == [(SEPTEMBER, "BROKER")]
    with saccr.open_result(copy) as result:
        assert result.sql("select ead from saccr_totals").fetchall() == [
            (pytest.approx(EAD[SEPTEMBER]),)
        ]
        stored = result.table("main_saccr_work.saccr_netting_sets_history__rows")
        assert len(stored) == len(result.table("saccr_netting_sets_history")) > 0


def test_two_past_runs_are_compared(printed, warehouse):
    runs = ("compare", warehouse, "--runs", JUNE, SEPTEMBER)
    assert "3 runs match" in printed(*runs, status=2)
    assert "either" in printed("compare", warehouse, status=2)
    assert "no trades" in printed(*runs, "--legal-entities", "all")
    found = printed(*runs, "--legal-entities", "all", "--json")
    causes = {name: value for name, value in found["totals"].items() if "_from_" in name and value}
    assert causes == pytest.approx(
        {
            f"{figure}_from_{cause}": 1.4 * change
            for figure in ("ead", "rwa")
            for cause, change in [("replacement_cost", 550), ("addon_unsplit", 40_000)]
        }
    )
    presence = {row["netting_set_id"]: row["presence"] for row in found["exposures"]}
    assert presence == {"stays": "both", "comes": "new", "goes": "gone"}


def test_what_a_past_run_had_in_quarantine_is_not_gone(printed, copy, tmp_path):
    faulty = book(tmp_path / "book", NIGHTS[SEPTEMBER] | {"comes": ("twelve", NOTIONAL)})
    saccr.run(faulty, date="2026-10-01", on_error="quarantine", history=True, out=copy)
    runs = ("--runs", SEPTEMBER, "2026-10-01", "--legal-entities", "all")
    [changed] = printed("compare", copy, *runs, "--json")["exposures"]
    assert (changed["netting_set_id"], changed["presence"]) == ("comes", "quarantined")
    assert "INCOMPLETE" in printed("history", copy)


def test_the_report_shows_the_trend_and_movement_of_its_own_series(copy, tmp_path):
    night = book(tmp_path / "book", NIGHTS[JUNE])
    saccr.run(night, date="2026-10-01", currency="USD", history=True, out=copy)
    assert 'id="trend"' not in write_report(copy, tmp_path).page.read_text(encoding="utf-8")

    saccr.run(night, date="2026-10-02", out=copy)
    report = write_report(copy, tmp_path)
    page, sheets = report.page.read_text(encoding="utf-8"), load_workbook(report.workbook)
    assert "Trend over 3 runs" in page
    assert f"Movement since {SEPTEMBER}" in page
    assert "-56,770" in page
    assert NAME.format("comes") not in page
    trend = [row[1] for row in sheets["Trend"].iter_rows(min_row=2, values_only=True)]
    assert trend == pytest.approx([EAD[JUNE], EAD[SEPTEMBER], EAD[JUNE]])
    moves = {row[0]: row[-1] for row in sheets["Movement"].iter_rows(min_row=2, values_only=True)}
    assert moves == pytest.approx({"stays": -56_700, "comes": -56_070, "goes": 56_000})


def test_export_writes_the_history(printed, warehouse, tmp_path):
    printed("export", warehouse, "--out", tmp_path)
    assert len(duckdb.read_parquet(str(tmp_path / "saccr_totals_history.parquet"))) == 6
    assert not list(tmp_path.glob("*__rows*"))
