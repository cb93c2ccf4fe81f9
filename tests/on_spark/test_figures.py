"""Every published relation is the same on Spark as on DuckDB. Each build replaces the last."""

import pytest

from on_spark.books import (
    MEASURES,
    books_of_the_measures,
    in_a_group,
    merged_book,
    sound_case_books,
    write_parquet,
)
from on_spark.warehouse import (
    FOR_SMALL_BOOKS,
    assert_same,
    differences,
    published_by_duckdb,
    write_profile,
)
from returns.filing_book import identified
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


def build_and_compare(warehouse, profiles, book, run, **settings):
    settings = {**vars(run), "on_error": "quarantine", **settings}
    assert warehouse.dbt(*BUILD, profiles=profiles, book=book, **settings) == {}
    published = warehouse.published()
    settings.pop("history", None)
    assert_same(published, published_by_duckdb(calculate(book, **settings)))

    # Agreement on a book in quarantine would show nothing.
    calculated = {row["netting_set_id"].split(":")[0] for row in published["saccr_netting_sets"]}
    withheld = {(row["row_key"] or "").split(":")[0] for row in published["saccr_quarantined"]}
    assert {"random", *sound_case_books(run)} <= calculated - withheld
    return published


def assert_history_holds(warehouse, published):
    """The history has this one run. A column that is named like its key gains a prefix."""
    [run] = warehouse.rows("main.saccr_run")
    history = warehouse.history()
    assert {"saccr_run", "saccr_exposures", "saccr_cva_totals", "saccr_size_test"} <= set(history)
    for name, rows in history.items():
        assert {row["run_id"] for row in rows} == {run["run_id"]}
        names = list(published[name][0])
        kept = [{own: row.get(f"cva_{own}", row[own]) for own in names} for row in rows]
        assert differences(kept, published[name]) == []


def test_bad_input_is_quarantined_alike_and_a_stopped_run_changes_no_result(
    warehouse, profiles, tmp_path
):
    whole = identified(merged_book(EU_CRR3, *books_of_the_measures()))
    book = write_parquet(tmp_path / AWKWARD_NAME, whole, as_text=True)
    switches = {"reports": True, "history": True, **MEASURES}
    before = build_and_compare(warehouse, profiles, book, EU_CRR3, **switches)
    assert len(before.pop("saccr_input_errors")) > 100
    assert [name for name, rows in before.items() if not rows] == ["saccr_left_out"]
    templates = {row["template"] for row in before["saccr_returns"]}
    assert {"C 25.01", "C 34.01", "C 34.06", "C 34.07", "C 34.09", "C 47.00"} <= templates

    other = write_parquet(tmp_path / "other", merged_book(BCBS))
    failed = warehouse.dbt("build", profiles=profiles, book=other, regime="bcbs")

    errors = calculate(other, regime="bcbs").rows("saccr_input_errors")
    assert list(failed) == ["saccr_input_gate"]
    assert f"The input has {len(errors)} error(s)" in failed["saccr_input_gate"]
    after = warehouse.published()
    assert differences(after.pop("saccr_input_errors"), errors) == []
    assert_same(after, before)
    assert_history_holds(warehouse, before)

    part = warehouse.dbt("build", "-s", "saccr_publication+", profiles=profiles, book=book)
    assert "only part of a saccr run" in part["saccr_publication"]
    assert warehouse.published()["saccr_run"] == before["saccr_run"]


def test_a_scope_of_legal_entities_under_the_uks_next_rules(warehouse, profiles, tmp_path):
    book = in_a_group(merged_book(UK_BASEL31, *books_of_the_measures()))
    folder = write_parquet(tmp_path / "book", book)
    settings = {"legal_entities": ["A", "B"], "reports": True, **MEASURES}
    published = build_and_compare(warehouse, profiles, folder, UK_BASEL31, **settings)
    reasons = {row["reason"] for row in published["saccr_left_out"]}
    assert reasons == {"between_members", "other_member"}


def test_a_simpler_method_in_dollars_with_every_switch_off(warehouse, profiles, tmp_path):
    run = Run("uk_crr", method="oem")
    book = write_parquet(tmp_path / "book", merged_book(run))
    build_and_compare(warehouse, profiles, book, run, reporting_currency="USD")
