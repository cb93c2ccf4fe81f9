"""`saccr run` replaces the result file, and hands its history on."""

import shutil

import duckdb
import pytest

import saccr
from processes import run_arguments
from saccr.commands.init import STARTER_BOOK as BOOK
from saccr.manual.history import COMMAND, CONTRACTS, history_contracts
from saccr.running.file_replacement import replacing
from support import read_book, write_book
from test_nothing_lost import MID_RUN, PAUSED_RUN, waiting

pytestmark = pytest.mark.xdist_group("history")


def run(file, date, book=BOOK, **settings):
    saccr.run(book, date=date, out=file, **{"history": True} | settings)


@pytest.fixture(scope="module")
def first(tmp_path_factory):
    file = tmp_path_factory.mktemp("first") / "results.duckdb"
    run(file, "2026-09-29")
    return file


@pytest.fixture
def file(first, tmp_path):
    return shutil.copy(first, tmp_path / "renamed.duckdb")


def test_the_contracts_are_current():
    assert CONTRACTS.read_text(encoding="utf-8") == history_contracts(), f"Run: {COMMAND}"


@pytest.mark.slow
def test_a_rerun_replaces_its_own_key_alone(file, kept):
    for settings in ({"method": "oem"}, {"regime": "bcbs"}, {"currency": "USD"}):
        run(file, "2026-09-29", **settings)
        kept.note(file)
    kept.is_in(file, 3)


@pytest.mark.slow
def test_a_run_without_the_setting_and_a_failed_one_add_and_lose_nothing(file, kept, tmp_path):
    run(file, "2026-09-30", history=None)
    book = read_book(BOOK)
    book["trades"][0]["mtm_value"] = "twelve"
    with pytest.raises(saccr.InputErrors):
        run(file, "2026-09-29", write_book(tmp_path / "faulty", book))
    kept.is_in(file, 1)


@pytest.mark.slow
def test_a_kill_leaves_it_and_the_next_run_adds_to_it(file, kept):
    with waiting(PAUSED_RUN, *MID_RUN, *run_arguments(BOOK, file, "--history")) as paused:
        paused.kill()
    kept.is_in(file, 1)
    run(file, "2026-10-01")
    kept.note(file)
    kept.is_in(file, 2)


@pytest.mark.slow
def test_a_column_that_the_last_version_lacked_is_added_and_a_reader_keeps_its_view(file, kept):
    with duckdb.connect(file) as client:
        client.execute("alter table main_saccr_work.saccr_totals_history__rows drop rwa_floored")
    [earlier] = kept.runs.values()
    del earlier["totals"][0]["rwa_floored"]
    with saccr.open_result(file) as reader:
        run(file, "2026-09-30")
        assert len(reader.table("saccr_run_history")) == 1
    kept.note(file)
    kept.is_in(file, 2)


@pytest.mark.slow
def test_a_history_that_could_not_be_read_at_the_start_is_not_replaced(file, kept, tmp_path):
    def replace_once_it_is_free():
        with duckdb.connect(file) as writer, replacing(file, tmp_path) as new:
            duckdb.connect(new).close()
            writer.close()

    with pytest.raises(saccr.SaccrError, match="lack its history"):
        replace_once_it_is_free()
    kept.is_in(file, 1)


@pytest.mark.slow
def test_a_history_in_another_schema_is_not_replaced(file):
    with duckdb.connect(file) as client:
        client.execute("create schema dev; create table dev.saccr_run_history__rows (n int)")
    with pytest.raises(saccr.WrongCall, match="only dbt can add to"):
        run(file, "2026-09-30")
