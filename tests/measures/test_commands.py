"""The measures in `run`, `explain`, `what-if`, `compare`, the history and the report."""

import shutil

import duckdb
import openpyxl
import pytest

import saccr
from analysis.test_explain import redo, steps_of
from measures.books import ALL_FOUR, discounted, hedge, merged, reduced, worth
from processes import EXAMPLE_BOOK
from rules.rows import netting_set, party
from saccr.explain import explain
from saccr.results.opening import open_result
from support import REPORTING_DATE, Result, calculate, write_book

EXAMPLE = ALL_FOUR | {"tier1": 6e7, "total_assets": 2e9}
FLAGS = ("--regime", "eu_crr3", "--cva", "--leverage", "--tier1", 1000, "--total-assets", 1e6)
OPENING = {"cva_opening_capital": 2e6, "cva_opening_capital_old_scope": 1.5e6}
PER_UNIT = 0.12 / 1.4 * discounted(2)


def firm(ead, *rows):
    return [party("corporate", connected_group_id="group"), worth(ead), *rows]


BEFORE = {"a": firm(140), "b": firm(70)}
AFTER = BEFORE | {"c": firm(56)}


@pytest.fixture(scope="module")
def example(result_file):
    return result_file(EXAMPLE_BOOK, regime="eu_crr3", reports=True, **EXAMPLE)


def assert_steps_can_be_redone(file, names=None):
    with open_result(file) as connection:
        shown = set()
        leverage = dict(
            connection.sql(
                "select exposure_reference, exposure from saccr_leverage_exposures"
            ).fetchall()
        )
        every = connection.sql("select exposure_reference from saccr_exposures").fetchall()
        for name in names or [name for (name,) in every]:
            steps = steps_of(explain(connection, name))
            shown |= {step.name for step in steps}
            values = [step.value for step in steps if step.name == "Leverage exposure"]
            assert values == ([leverage[name]] if name in leverage else [])
            for step in (step for step in steps if step.working):
                rounding = 2e-7 * min(max(map(abs, step.operands.values())), 1e5)
                assert redo(step.working) == pytest.approx(step.value, rel=1e-6, abs=rounding), (
                    name,
                    step,
                )
    assert {"Its part of the capital", "Written", "assets", "Limit", "Share of assets"} <= shown


def test_the_steps_of_protection_and_of_a_repo_can_be_redone(example):
    assert_steps_can_be_redone(example, ["ccr__DUFRESNAY-CDS", "sft__ALDERMOOR-GMRA"])


@pytest.mark.slow
def test_every_step_of_the_example_book_can_be_redone(example):
    assert_steps_can_be_redone(example)


@pytest.mark.slow
@pytest.mark.parametrize(
    "settings",
    [
        {"regime": "uk_crr"},
        {"regime": "bcbs", "on_error": "quarantine"},
        {"regime": "uk_basel31", "date": "2027-03-31", **OPENING},
        {
            "regime": "eu_crr3",
            "method": "oem",
            "cva_method": "simplified",
            "on_error": "quarantine",
        },
    ],
    ids=str,
)
def test_every_step_can_be_redone_under_other_settings(result_file, settings):
    assert_steps_can_be_redone(result_file(EXAMPLE_BOOK, **EXAMPLE, **settings))


@pytest.fixture
def result(example):
    with duckdb.connect(example, read_only=True) as connection:
        yield Result(connection.execute("set search_path = 'main,main_saccr_work'"))


@pytest.mark.slow
def test_the_example_book_keeps_its_default_risk(result):
    def codes(run):
        return {row["code"] for row in run.rows("saccr_diagnostics")}

    plain = calculate(EXAMPLE_BOOK, regime="eu_crr3")
    assert result.one("saccr_totals") == pytest.approx(plain.one("saccr_totals"))
    of_the_returns = {"CCR090"}
    assert codes(result) - of_the_returns == codes(plain)


def test_the_example_book_reaches_every_measure(result):
    def values(relation, column):
        return {row[column] for row in result.rows(relation)}

    assert values("saccr_cva_netting_sets", "treatment") == {"covered", "exempt", "outside"}
    assert len(values("saccr_cva_hedges", "relation")) == 4
    assert values("saccr_cva_hedges", "treatment") == {"counted"}
    assert len(values("saccr_leverage_collateral", "treatment")) == 4
    assert all(result.one("saccr_leverage_totals").values())
    assert values("saccr_leverage_exposures", "exemption") == {
        None,
        "client_clearing",
        "intragroup",
    }
    assert values("saccr_large_exposures", "is_large") == {True, False}
    assert max(values("saccr_large_exposures", "counterparty_count")) == 2
    assert result.one("saccr_business_size")["trades_left_out"] > 0


def figures(changes):
    return {(row["measure"], row["figure"]): row["change"] for row in changes["figures"]}


def assert_c_was_added(changes):
    charges = [PER_UNIT * ead for ead in (140, 70, 56)]
    moved = figures(changes)
    assert moved["cva", "capital"] == pytest.approx(reduced(*charges) - reduced(*charges[:2]))
    assert moved["leverage", "exposure"] == pytest.approx(56)
    assert moved["large_exposures", "breach_count"] == 1
    assert moved["size_test", "size"] == pytest.approx(36)
    keys = {measure: {row["key"] for row in rows} for measure, rows in changes["parts"].items()}
    assert keys == {"cva": {"a", "b", "c"}, "leverage": {"ccr__c"}, "large_exposures": {"group"}}


def what_if(printed, folder, additions, *flags, book=BEFORE, status=0):
    """Its tests are slow, since dbt compiles the project for the measures without reports."""
    added = {name: rows for name, rows in additions.items() if name != "fx_rates"}
    folders = write_book(folder / "book", merged(book)), write_book(folder / "new", added)
    return printed("what-if", *folders, "--date", REPORTING_DATE, *FLAGS, *flags, status=status)


@pytest.mark.slow
def test_a_what_if_takes_the_whole_book(printed, tmp_path):
    change = what_if(printed, tmp_path, merged({"c": AFTER["c"]}), "--json")
    assert_c_was_added(change["measures"])
    assert [finding["code"] for finding in change["findings"]] == ["CCR081"]
    assert "never compliance" in what_if(printed, tmp_path, merged({"c": AFTER["c"]}))


@pytest.mark.slow
def test_a_what_if_of_a_hedge(printed, tmp_path):
    hedges = merged({"a": [hedge("same_name", 100, 2)]})["cva_hedges"]
    change = what_if(printed, tmp_path, {"cva_hedges": hedges}, "--json")
    unhedged = reduced(PER_UNIT * 140, PER_UNIT * 70)
    assert figures(change["measures"])["cva", "capital"] == pytest.approx(
        0.75 * (reduced(PER_UNIT * 70) - unhedged)
    )


@pytest.mark.slow
def test_a_what_if_stops_at_an_error_anywhere_in_the_book(printed, tmp_path):
    book = BEFORE | {"far": [netting_set(counterparty_reference="nobody"), worth(1)]}
    assert "nobody" in what_if(printed, tmp_path, merged({"c": AFTER["c"]}), book=book, status=1)


@pytest.fixture(scope="module")
def kept(tmp_path_factory):
    """A file with two runs in its history, and the first of them in a file of its own.

    Its tests are slow, since dbt compiles the project for these switches alone.
    """
    folder = tmp_path_factory.mktemp("history")
    settings = ALL_FOUR | {"regime": "eu_crr3", "tier1": 1000, "history": True}
    file, first = folder / "results.duckdb", folder / "first.duckdb"
    saccr.run(write_book(folder / "a", merged(BEFORE)), date="2026-08-31", out=file, **settings)
    shutil.copyfile(file, first)
    summary = saccr.run(
        write_book(folder / "b", merged(AFTER)), date=REPORTING_DATE, out=file, **settings
    )
    return first, file, summary


@pytest.mark.slow
def test_the_summary_gives_the_headlines(kept):
    text = " ".join(str(kept[2]).split())
    for phrase in ("Leverage exposure 266.00", "Limits breached 1", "OEM yes", "never compliance"):
        assert phrase in text


@pytest.mark.slow
def test_compare_two_files_or_two_runs_of_the_history(printed, kept):
    first, file, _ = kept
    assert_c_was_added(printed("compare", first, file, "--json")["measures"])
    runs = ("--runs", "2026-08-31", REPORTING_DATE)
    assert_c_was_added(printed("compare", file, *runs, "--json")["measures"])
    assert "never compliance" in printed("compare", file, *runs)


@pytest.mark.slow
def test_a_measure_that_one_run_lacks_has_no_change(printed, result_file, kept):
    changes = printed("compare", result_file(merged(BEFORE)), kept[1], "--json")["measures"]
    assert set(figures(changes).values()) == {None}
    assert changes["parts"] == {}


@pytest.mark.slow
def test_the_history_holds_each_measure(kept):
    with open_result(kept[1]) as connection:

        def series(figure, relation):
            query = f"select {figure} from saccr_{relation}_history order by reporting_date"
            return [value for (value,) in connection.sql(query).fetchall()]

        assert series("cva_method", "cva_totals") == ["basic", "basic"]
        assert series("exposure", "leverage_totals") == pytest.approx([210, 266])
        assert series("is_breach", "large_exposures") == [False, True]
        assert series("size", "size_test") == pytest.approx([142, 178])


@pytest.mark.slow
def test_the_report_shows_each_measure(printed, kept, tmp_path):
    printed("report", kept[1], "--out", tmp_path)
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    for phrase in (
        "CVA capital",
        "Largest netting sets",
        "26.6% of Tier 1, BREACH",
        "never compliance",
        "May use OEM",
    ):
        assert phrase in page
    workbook = openpyxl.load_workbook(tmp_path / "report.xlsx")
    assert {"CVA counterparties", "Leverage", "Large exposures", "Size tests"} <= set(
        workbook.sheetnames
    )
    summary = {row[0]: row[1] for row in workbook["Summary"].values}
    assert summary["Leverage exposure"] == pytest.approx(266)
    assert any("never compliance" in (label or "") for label in summary)
