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

pytestmark = pytest.mark.xdist_group("history")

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
def two_nights(tmp_path_factory):
    """The whole group's runs alone."""
    folder = tmp_path_factory.mktemp("nights")
    file = folder / "nights.duckdb"
    for day, sets in NIGHTS.items():
        saccr.run(book(folder / day, sets), date=day, legal_entities="all", history=True, out=file)
    return file


@pytest.fixture(scope="module")
def warehouse(two_nights):
    """With each member's runs too. The last is BANK's of September."""
    file = shutil.copy(two_nights, two_nights.with_name("warehouse.duckdb"))
    for day in NIGHTS:
        for scope in ("BROKER", "BANK"):
            saccr.run(file.with_name(day), date=day, legal_entities=scope, history=True, out=file)
    return file


@pytest.fixture
def copy(warehouse, tmp_path):
    return shutil.copy(warehouse, tmp_path / "copy.duckdb")


@pytest.mark.slow
def test_the_manuals_queries(copy):
    page = (ROOT / "docs" / "history.md").read_text(encoding="utf-8")
    with duckdb.connect(copy, read_only=True) as client:
        queries = re.findall(r"```sql\n(.*?)```", page, re.DOTALL)
        changes, movers, peaks = (client.sql(query).fetchall() for query in queries)
    assert len(changes) == 6
    assert changes[-1][3] == pytest.approx(EAD[SEPTEMBER] - EAD[JUNE])
    assert dict(movers) == pytest.approx({"stays": 56_700, "comes": 56_070, "goes": -56_000})
    assert peaks[0] == ("stays", pytest.approx(112_840), date(2026, 9, 30))


def test_a_run_is_listed_until_it_is_removed(printed, two_nights, tmp_path):
    file = shutil.copy(two_nights, tmp_path)
    runs = printed("history", file, "--json")["runs"]
    assert {run["reporting_date"]: run["ead"] for run in runs} == pytest.approx(EAD)
    printed("history", file, "--remove", JUNE)
    assert printed("history", file, "--json")["runs"] == runs[1:]


def test_a_rerun_replaces_its_own_night(printed, two_nights, tmp_path):
    file = shutil.copy(two_nights, tmp_path)
    corrected = two_nights.with_name(SEPTEMBER)
    saccr.run(corrected, date=JUNE, legal_entities="all", history=True, out=file)
    runs = printed("history", file, "--json")["runs"]
    assert sorted(run["reporting_date"] for run in runs) == [JUNE, SEPTEMBER]
    assert [run["ead"] for run in runs] == pytest.approx([EAD[SEPTEMBER]] * 2)


@pytest.mark.slow
def test_runs_are_listed_and_removed(printed, copy):
    def listed(*flags):
        runs = printed("history", copy, *flags, "--json")["runs"]
        return {(run["reporting_date"], run["legal_entities"]): run for run in runs}

    runs = listed()
    assert len(runs) == 6
    assert runs[JUNE, "all"]["ead"] == pytest.approx(EAD[JUNE])
    assert list(listed("--legal-entities", "BANK")) == [(JUNE, "BANK"), (SEPTEMBER, "BANK")]

    last = runs[SEPTEMBER, "BANK"]["run_id"][:8]
    assert last in printed("history", copy)
    assert "3 runs match" in printed("history", copy, "--remove", last, JUNE, status=2)
    assert "No run" in printed("history", copy, "--remove", "", status=2)
    with saccr.open_result(copy):
        assert "Close it" in printed("history", copy, "--remove", last, status=3)
    assert listed() == runs

    printed("history", copy, "--remove", last)
    printed("history", copy, "--remove", SEPTEMBER, "--legal-entities", "all")
    assert len(printed("history", copy, "--remove-before", SEPTEMBER, "--json")["removed"]) == 3
    assert list(listed()) == [(SEPTEMBER, "BROKER")]
    with saccr.open_result(copy) as result:
        assert result.sql("select ead from saccr_totals").fetchall() == [(pytest.approx(112_840),)]
        stored = result.table("main_saccr_work.saccr_netting_sets_history__rows")
        assert len(stored) == len(result.table("saccr_netting_sets_history")) > 0


@pytest.mark.slow
def test_a_date_with_several_runs_needs_its_scope(printed, warehouse):
    runs = ("compare", warehouse, "--runs", JUNE, SEPTEMBER)
    assert "3 runs match" in printed(*runs, status=2)
    totals = printed(*runs, "--legal-entities", "all", "--json")["totals"]
    assert totals["ead_change"] == pytest.approx(EAD[SEPTEMBER] - EAD[JUNE])


def test_two_past_runs_are_compared(printed, two_nights):
    runs = ("compare", two_nights, "--runs", JUNE, SEPTEMBER)
    assert "either" in printed("compare", two_nights, status=2)
    assert "no trades" in printed(*runs)
    found = printed(*runs, "--json")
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


@pytest.mark.slow
def test_what_a_past_run_had_in_quarantine_is_not_gone(printed, copy, tmp_path):
    faulty = book(tmp_path / "book", NIGHTS[SEPTEMBER] | {"comes": ("twelve", NOTIONAL)})
    saccr.run(faulty, date="2026-10-01", on_error="quarantine", history=True, out=copy)
    runs = ("--runs", SEPTEMBER, "2026-10-01", "--legal-entities", "all")
    [changed] = printed("compare", copy, *runs, "--json")["exposures"]
    assert (changed["netting_set_id"], changed["presence"]) == ("comes", "quarantined")
    assert "INCOMPLETE" in printed("history", copy)


@pytest.mark.slow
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


def test_export_writes_the_history(printed, two_nights, tmp_path):
    printed("export", two_nights, "--out", tmp_path)
    assert len(duckdb.read_parquet(str(tmp_path / "saccr_totals_history.parquet"))) == 2
    assert not list(tmp_path.glob("*__rows*"))
