"""`saccr run` moves a run into a file with a long history, and that file too is always whole."""

import os
import shutil
import sys

import duckdb
import pytest

from history.test_saccr_run import BOOK, run
from processes import assert_same_results, call, published, run_arguments
from saccr.commands.main import main
from saccr.errors import SaccrError, WrongCall
from saccr.running import long_history
from test_nothing_lost import ANALYST, PAUSED_RUN, files_beside, resource, waiting

pytestmark = pytest.mark.slow

OLD, NEW = "2026-09-29", "2026-09-30"
ANY_IS_LONG = "import saccr.running.long_history as m; m._LEAST_BYTES = m._LEAST_RATIO = 0\n"


@pytest.fixture(scope="module")
def first(tmp_path_factory):
    file = tmp_path_factory.mktemp("first") / "results.duckdb"
    run(file, OLD)
    return file


@pytest.fixture
def file(first, tmp_path, monkeypatch):
    monkeypatch.setattr(long_history, "_LEAST_BYTES", 0)
    monkeypatch.setattr(long_history, "_LEAST_RATIO", 0)
    return shutil.copy(first, tmp_path / "results.duckdb")


def last_run(file):
    return {name: rows for name, rows in published(file).items() if not name.endswith("_history")}


def date_in(file):
    return str(last_run(file)["saccr_run"][1][0][0])


def test_a_history_that_the_run_outweighs_is_not_long(file, monkeypatch):
    assert long_history.has_long_history(file)
    monkeypatch.setattr(long_history, "_LEAST_RATIO", 2)
    assert not long_history.has_long_history(file)


def test_the_same_file_gets_what_a_new_one_would(file, kept, first):
    before = file.stat()
    run(file, NEW)
    kept.note(file)
    run(file, "2026-10-01", history=None)
    kept.is_in(file, 2)
    run(file, OLD)
    kept.note(file)
    kept.is_in(file, 2)
    assert_same_results(last_run(file), last_run(first))
    assert os.path.samestat(before, file.stat())
    assert files_beside(file) == []


def test_a_kill_before_the_end_leaves_the_old_run(file, kept):
    moment = ("saccr.running.long_history", "add_to_history", "after")
    arguments = run_arguments(BOOK, file, "--history")
    with waiting(ANY_IS_LONG + PAUSED_RUN, *moment, *arguments) as paused:
        paused.kill()
    assert date_in(file) == OLD
    kept.is_in(file, 1)


def test_a_full_disk_leaves_the_old_run(file, kept):
    """The scratch file fits, but the old file cannot grow."""
    room = file.stat().st_size
    failed = call(
        sys.executable,
        *("-c", ANY_IS_LONG + "from saccr.commands.main import main; exit(main())"),
        *run_arguments(BOOK, file, "--history"),
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)),
    )
    assert failed.returncode == 3
    assert "The disk is full" in failed.stderr
    assert str(file) in failed.stderr
    assert date_in(file) == OLD
    kept.is_in(file, 1)
    run(file, NEW)
    kept.note(file)
    kept.is_in(file, 2)
    assert files_beside(file) == []


def test_a_reader_keeps_its_view_and_the_run_ends_well(file, kept):
    with waiting(ANALYST, file, "read") as analyst:
        assert main(run_arguments(BOOK, file, "--history")) == 0
        assert analyst.communicate("\n", timeout=60)[0] == f"{OLD}\n"
    kept.note(file)
    kept.is_in(file, 2)


def test_another_name_for_the_file_keeps_the_old_run(file, tmp_path):
    os.link(file, tmp_path / "filed.duckdb")
    run(file, NEW)
    assert (date_in(tmp_path / "filed.duckdb"), date_in(file)) == (OLD, NEW)


def meanwhile(monkeypatch, action):
    def move_run(*arguments):
        action()
        long_history.move_run(*arguments)

    monkeypatch.setattr("saccr.running.run.move_run", move_run)


def test_a_table_added_during_the_run_is_spared(file, kept, monkeypatch):
    meanwhile(
        monkeypatch, lambda: duckdb.connect(file).execute("create table mine (n int)").close()
    )
    with pytest.raises(WrongCall, match="mine"):
        run(file, NEW)
    assert date_in(file) == OLD
    kept.is_in(file, 1)


def test_with_a_writer_in_the_file_the_new_results_go_beside_it(file, kept, monkeypatch):
    writers = []
    meanwhile(monkeypatch, lambda: writers.append(duckdb.connect(file)))
    with pytest.raises(SaccrError, match="The new results are in"):
        run(file, NEW)
    writers.pop().close()
    [spare] = files_beside(file)
    assert date_in(file.with_name(spare)) == NEW
    kept.is_in(file, 1)
