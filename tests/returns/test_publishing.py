"""When the returns appear, stay and go, and that their guards can fail."""

import shutil
from dataclasses import replace

import duckdb
import pytest

from measures.guards import assert_guard_catches, whole_plan
from processes import assert_same_results, dbt_build, published
from returns.filing_book import EU, MEASURES
from returns.small_book import BOOK
from saccr import run
from saccr.errors import GuardFailed
from saccr.player import book_inputs, connect, load_plan, play
from saccr.running.settings import Settings
from support import REPORTING_DATE, ROOT, calculate, write_book


def report_names():
    return load_plan(["reports"]).steps.keys() - load_plan().steps.keys()


def test_a_run_without_reports_plays_none_of_them():
    assert report_names() >= {"saccr_returns", "saccr_return_cells", "saccr_returns_add_up"}


@pytest.fixture(scope="module")
def to_damage():
    result = calculate(BOOK, ["saccr_publication"], **EU, **MEASURES)
    ties = whole_plan().steps["saccr_return_ties"]  # They must follow the cells.
    result.sql(f"create or replace view {ties.relation} as {ties.sql}")
    return result


@pytest.mark.parametrize(
    ("cell", "guard"),
    [
        ("template = 'C 34.03' and row_code = '0210'", "saccr_returns_add_up"),
        ("template = 'C 34.02' and column_code = '0190'", "saccr_returns_add_up"),
        ("template = 'C 34.07' and row_code = '0080'", "saccr_returns_add_up"),
        ("template = 'CCR4' and sheet = 'firb_corporate'", "saccr_returns_agree"),
        ("template = 'CCR5'", "saccr_returns_agree"),
        ("template = 'C 11.00'", "saccr_returns_hold_every_exposure"),
        ("template = 'C 11.00'", "saccr_returns_tie_to_totals"),
        ("template = 'C 25.01'", "saccr_returns_tie_to_measures"),
        ("template = 'C 47.00' and row_code = '0091'", "saccr_returns_tie_to_measures"),
    ],
)
def test_each_guard_catches_a_wrong_cell(to_damage, cell, guard):
    doubled = f"update {{}} set value = 2 * value where {cell}"
    assert_guard_catches(to_damage, guard, "saccr_return_cells", doubled)


@pytest.mark.slow
def test_a_wrong_cell_keeps_the_returns_from_being_published(tmp_path):
    cell, guard = "template = 'C 11.00'", "saccr_returns_tie_to_totals"
    settings = Settings(reporting_date=REPORTING_DATE, reports=True)
    plan = load_plan(settings.switches())
    steps = [s for s in plan.select() if s.kind != "test" or s.name == guard]
    doubled = f"select * replace (if({cell}, 2 * value, value) as value) from (\n{{}}\n)"
    steps = [
        replace(step, sql=doubled.format(step.sql)) if step.name == "saccr_return_cells" else step
        for step in steps
    ]
    with connect() as connection, book_inputs(plan, write_book(tmp_path, BOOK), settings) as inputs:
        with pytest.raises(GuardFailed, match=guard):
            play(connection, steps, inputs)
        assert not connection.sql(
            "from duckdb_views() where view_name = 'saccr_returns'"
        ).fetchall()


@pytest.mark.slow
def test_dbt_keeps_the_returns_through_a_failure_and_drops_them_when_not_asked(tmp_path):
    project, database = tmp_path / "project", tmp_path / "results.duckdb"
    for folder in ("macros", "models", "seeds", "tests/guards"):
        shutil.copytree(ROOT / folder, project / folder)
    for file in ("dbt_project.yml", "profiles.yml"):
        shutil.copy(ROOT / file, project)
    book = write_book(tmp_path / "book", BOOK)

    def build(**settings):
        return dbt_build(
            tmp_path, database, project, book=str(book), reporting_date=REPORTING_DATE, **settings
        )

    def relations():
        with duckdb.connect(database, read_only=True) as client:
            return {
                name for (name,) in client.sql("select table_name from duckdb_columns()").fetchall()
            }

    done = build(reports=True)
    assert done.returncode == 0, done.stdout
    good = published(database)
    run(book, date=REPORTING_DATE, out=tmp_path / "played.duckdb", reports=True)
    assert_same_results(published(tmp_path / "played.duckdb"), good)

    # Other figures, with a layout that no longer adds up: neither totals nor returns may change.
    layout = project / "seeds" / "reports" / "saccr_return_rows.csv"
    layout.write_text(layout.read_text().replace("SA-CCR,sa_ccr", "SA-CCR,oem"))
    failed = build(reports=True, regime="uk_basel31")
    assert failed.returncode != 0
    assert "FAIL" in failed.stdout
    assert_same_results(published(database), good)

    assert build(regime="no_such_regime").returncode != 0
    assert_same_results(
        published(database) | {"saccr_input_errors": good["saccr_input_errors"]}, good
    )

    done = build()
    assert done.returncode == 0, done.stdout
    assert "saccr_totals" in relations()
    assert {name.partition("__")[0] for name in relations()} & report_names() == set()
