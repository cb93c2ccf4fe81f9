"""The player, on a toy dbt project."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from textwrap import dedent

import duckdb
import pytest

from saccr.errors import GuardFailed, SaccrError
from saccr.player import Step, connect, load_plan, play
from saccr.reading import InputQuery

TOY = {
    "dbt_project.yml": """
        name: toy
        version: "1.2.3"
        profile: toy
        test-paths: [tests/guards]
        flags: {send_anonymous_usage_stats: false}
        seeds: {+column_types: {article: string, factor: double}}
    """,
    "profiles.yml": "toy: {target: t, outputs: {t: {type: duckdb, path: ':memory:'}}}",
    "seeds/factors.csv": "article,factor\n52.10,2\nit's,\n",
    "models/01_inputs/amounts.sql": "{% if execute %}{{ never_compiled() }}{% endif %} select 1",
    "models/01_inputs/saccr_book_files.sql": "select 1",
    "models/doubled.sql": """
        {{ config(materialized='ephemeral') }}
        select amount * factor as amount from {{ ref('amounts') }}, {{ ref('factors') }}
    """,
    "models/sums.sql": """
        {{ config(materialized='table') }} select sum(amount) as total from {{ ref('doubled') }}
    """,
    "models/totals.sql": "select * from {{ ref('sums') }}",
    "models/report.sql": """
        {{ config(enabled=var('saccr_reports', false)) }}
        select * from {{ ref('totals') }}
    """,
    "tests/guards/not_negative.sql": "select * from {{ ref('sums') }} where total < 0 -- why",
    "tests/guards/not_large.sql": """
        {{ config(severity='warn') }} select * from {{ ref('sums') }} where total > 100
    """,
}


def write_toy(folder):
    for name, text in TOY.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(dedent(text))
    return folder


def inputs(amount):
    return {
        "amounts": InputQuery(f"select {amount} as amount", materialize=False),
        "saccr_book_files": InputQuery("select 'a.csv' as file_name", materialize=True),
    }


@pytest.fixture(scope="module")
def toy(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SACCR_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield write_toy(tmp_path_factory.mktemp("toy"))


@pytest.fixture(scope="module")
def plan(toy):
    with ThreadPoolExecutor() as pool:
        first, second = pool.map(load_plan, [(), ()], [toy, toy])
    assert first == second
    return first


def test_it_plays_seeds_inputs_and_models(plan):
    connection = connect()
    play(connection, plan.select(), inputs(21))
    assert connection.sql("from totals").fetchall() == [(42,)]
    assert connection.sql("from factors").fetchall() == [("52.10", 2), ("it's", None)]


def test_a_failed_guard_stops_what_follows(plan):
    connection = connect()
    with pytest.raises(GuardFailed, match="not_negative"):
        play(connection, plan.select(), inputs(-1))
    assert not connection.sql("from duckdb_views() where view_name = 'totals'").fetchall()


def test_a_test_that_only_warns_stops_nothing(plan, caplog):
    connection = connect()
    play(connection, plan.select(), inputs(51))
    assert connection.sql("from totals").fetchall() == [(102,)]
    assert "not_large" in caplog.text


def test_a_file_keeps_the_seeds_and_no_working_table(plan, tmp_path):
    steps = [
        replace(step, schema="work", sql=step.sql.replace('"main".', '"work".'))
        for step in plan.select(["sums"])
    ]
    with connect(tmp_path / "toy.duckdb") as connection:
        play(connection, steps, inputs(21))
        tables = connection.sql("select database_name, table_name from duckdb_tables()").fetchall()
    # The guard was the last to read `sums`.
    assert tables == [("saccr_result", "factors")]


@pytest.mark.parametrize(("rows", "kind"), [(10_000, "BASE TABLE"), (10_001, "VIEW")])
def test_a_working_view_of_few_rows_is_played_as_a_table(rows, kind):
    select = 'select * from "work"."given"'
    steps = [
        Step("given", "input", "table", "work", [], ""),
        Step("working", "model", "view", "work", ["given"], select),
        Step("published", "model", "view", "main", ["given"], select),
    ]
    connection = connect()
    play(connection, steps, {"given": InputQuery(f"from range({rows})", materialize=True)})
    kinds = connection.sql("select table_name, table_type from information_schema.tables")
    assert dict(kinds.fetchall()) == {"given": "BASE TABLE", "working": kind, "published": "VIEW"}
    assert connection.sql("select count(*) from work.working").fetchall() == [(rows,)]


@pytest.mark.parametrize("limit", [None, "20MB"])
def test_a_step_may_outgrow_the_budget_but_not_a_limit(plan, tmp_path, monkeypatch, limit):
    monkeypatch.setattr("saccr.player.engine._BYTES_PER_THREAD", 10_000_000)
    hungry = "select len(list(range)) as amount from range(5_000_000)"
    book = {**inputs(0), "amounts": InputQuery(hungry, materialize=True)}
    with connect(tmp_path / "toy.duckdb", limit, threads=1) as connection:
        if limit:
            with pytest.raises(duckdb.OutOfMemoryException):
                play(connection, plan.select(), book)
        else:
            play(connection, plan.select(), book)
            assert connection.sql("from totals").fetchall() == [(10_000_000,)]


def test_it_plays_only_what_is_asked_for(plan):
    def names(**selection):
        return [step.name for step in plan.select(**selection)]

    assert names(until=["doubled"]) == ["amounts", "factors", "doubled"]
    assert names()[-1] == "saccr_book_files"


@pytest.mark.slow
def test_a_switch_adds_its_models(toy, plan):
    assert load_plan(["reports"], toy).steps.keys() - plan.steps.keys() == {"report"}


def test_compiling_writes_nothing_into_the_project(toy, plan):
    assert {path.relative_to(toy).as_posix() for path in toy.rglob("*.*")} == set(TOY)


@pytest.mark.slow
def test_the_plan_is_cached_until_a_file_changes(toy, plan):
    assert load_plan((), toy, on_compile=lambda: pytest.fail("compiled again")) == plan
    (toy / "models/totals.sql").write_text("select * from {{ ref('no_such_model') }}")
    with pytest.raises(SaccrError, match="no_such_model"):
        load_plan((), toy)


@pytest.mark.slow
def test_it_refuses_what_it_would_not_play_as_dbt_does(toy):
    (toy / "models/totals.sql").write_text("{{ config(post_hook='delete from sums') }} select 1")
    with pytest.raises(SaccrError, match="totals uses the hook delete from sums"):
        load_plan((), toy)
