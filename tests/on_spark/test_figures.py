"""Every published relation is the same on Spark as on DuckDB. Each build replaces the last."""

import pytest

from measures import test_cva_scope, test_large_exposures, test_leverage
from measures.books import ALL_FOUR, merged
from on_spark.books import merged_book, prefixed, sound_case_books, write_parquet
from on_spark.warehouse import (
    FOR_SMALL_BOOKS,
    assert_same,
    differences,
    published_by_duckdb,
    write_profile,
)
from rules.harness import BCBS, EU_CRR3, UK_BASEL31, Run
from support import calculate

pytestmark = pytest.mark.spark

AWKWARD_NAME = "it's `a` [b] {c,d} ${e} {{ 1 + 1 }} 50% *"
BUILD = ("build", "--exclude", "resource_type:seed")


@pytest.fixture(scope="module")
def profiles(warehouse, tmp_path_factory):
    yield write_profile(tmp_path_factory.mktemp("profile"), FOR_SMALL_BOOKS)
    for name in FOR_SMALL_BOOKS:
        warehouse.session.conf.unset(name)


def books_of_the_measures():
    cases = {
        "cva": test_cva_scope.SCOPE | test_cva_scope.MATURITIES,
        "leverage": test_leverage.CASES | test_leverage.PROTECTION,
        "limits": test_large_exposures.CASES,
    }
    return [
        prefixed(merged({name: rows for name, (_, rows) in listed.items()}), f"measures {measure}")
        for measure, listed in cases.items()
    ]


def build_and_compare(warehouse, profiles, book, run, **settings):
    settings = {**vars(run), "on_error": "quarantine", **settings}
    assert warehouse.dbt(*BUILD, profiles=profiles, book=book, **settings) == {}
    published = warehouse.published()
    assert_same(published, published_by_duckdb(calculate(book, **settings)))

    # Agreement on a book in quarantine would show nothing.
    calculated = {row["netting_set_id"].split(":")[0] for row in published["saccr_netting_sets"]}
    withheld = {(row["row_key"] or "").split(":")[0] for row in published["saccr_quarantined"]}
    assert {"random", *sound_case_books(run)} <= calculated - withheld
    return published


def test_bad_input_is_quarantined_alike_and_a_stopped_run_changes_no_result(
    warehouse, profiles, tmp_path
):
    book = write_parquet(tmp_path / AWKWARD_NAME, merged_book(EU_CRR3), as_text=True)
    before = build_and_compare(warehouse, profiles, book, EU_CRR3, reports=True)
    assert len(before.pop("saccr_input_errors")) > 100
    assert before["saccr_returns"]
    assert before["saccr_trade_contributions"]

    other = write_parquet(tmp_path / "other", merged_book(BCBS))
    failed = warehouse.dbt("build", profiles=profiles, book=other, regime="bcbs")

    errors = calculate(other, regime="bcbs").rows("saccr_input_errors")
    assert list(failed) == ["saccr_input_gate"]
    assert f"The input has {len(errors)} error(s)" in failed["saccr_input_gate"]
    after = warehouse.published()
    assert differences(after.pop("saccr_input_errors"), errors) == []
    assert_same(after, before)

    part = warehouse.dbt("build", "-s", "saccr_publication+", profiles=profiles, book=book)
    assert "only part of a saccr run" in part["saccr_publication"]
    assert warehouse.published()["saccr_run"] == before["saccr_run"]


@pytest.mark.parametrize(
    ("run", "settings"),
    [
        pytest.param(UK_BASEL31, {"reports": True, **ALL_FOUR, "tier1": 3.2e8}, id="uk_basel31"),
        pytest.param(BCBS, {"reporting_currency": "USD"}, id="bcbs"),
        pytest.param(Run("uk_crr", method="simplified"), {}, id="simplified"),
        pytest.param(Run("uk_crr", method="oem"), {}, id="oem"),
    ],
)
def test_other_regimes_and_methods(warehouse, profiles, tmp_path, run, settings):
    others = books_of_the_measures() if "cva" in settings else []
    book = write_parquet(tmp_path / "book", merged_book(run, *others))
    build_and_compare(warehouse, profiles, book, run, **settings)
