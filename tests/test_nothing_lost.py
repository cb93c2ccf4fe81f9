"""Whatever befalls `saccr run`, the result file is whole: the old one or the new."""

import datetime
import shutil
import signal
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import duckdb
import pytest

import saccr
from processes import SACCR, call, published, run_arguments
from saccr.commands.init import STARTER_BOOK
from saccr.commands.main import main
from support import CASES

resource = pytest.importorskip("resource", reason="these tests use POSIX signals and limits")

OLD, NEW = "2026-06-30", "2026-09-30"

# Runs saccr, but waits for a line of input just before or after it calls the named function.
PAUSED_RUN = """
import pkgutil, sys
from saccr.commands.main import main
owner, name, when = pkgutil.resolve_name(sys.argv.pop(1)), sys.argv.pop(1), sys.argv.pop(1)
function = getattr(owner, name)
def paused(*arguments):
    if when == "before": input("ready\\n")
    result = function(*arguments)
    if when == "after": input("ready\\n")
    return result
setattr(owner, name, paused)
sys.exit(main())
"""
MID_RUN = ("saccr.running.run", "play", "after")

ANALYST = """
import duckdb, sys
connection = duckdb.connect(sys.argv[1], read_only=sys.argv[2] == "read")
if sys.argv[2] == "write": connection.execute("insert into saccr_input_errors (code) values ('x')")
input("ready\\n")
print(connection.sql("select reporting_date from saccr_run").fetchall()[0][0])
"""


@pytest.fixture(scope="module")
def old_file(tmp_path_factory):
    day = datetime.date.fromisoformat(OLD)
    return saccr.run(STARTER_BOOK, date=day, out=tmp_path_factory.mktemp("old") / "old").file


@pytest.fixture
def out(old_file, tmp_path):
    return Path(shutil.copy(old_file, tmp_path / "results.duckdb"))


@contextmanager
def waiting(script, *arguments):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([sys.executable, "-c", script, *arguments], text=True, **pipes) as child:
        try:
            assert child.stdout.readline() == "ready\n", child.stderr.read()
            yield child
        finally:
            child.kill()


def date_in(file):
    """The reporting date, from a file of which every published relation can be read."""
    tables = published(file)
    assert len(tables["saccr_trades"][1]) == 6
    with saccr.open_result(file) as result:
        assert result.sql("select ead > 0 from saccr_totals").fetchall() == [(True,)]
        return str(result.sql("select reporting_date from saccr_run").fetchall()[0][0])


def files_beside(file):
    return [path.name for path in file.parent.iterdir() if path != file]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("moment", "date"),
    [
        (MID_RUN, OLD),
        (("pathlib:Path", "replace", "before"), OLD),
        (("pathlib:Path", "replace", "after"), NEW),
    ],
)
def test_a_kill_leaves_whole_results_and_the_next_run_tidies_up(out, moment, date):
    with waiting(PAUSED_RUN, *moment, *run_arguments(STARTER_BOOK, out)) as run:
        run.kill()
    assert date_in(out) == date
    assert main(run_arguments(STARTER_BOOK, out)) == 0
    assert (date_in(out), files_beside(out)) == (NEW, [])


@pytest.mark.slow
def test_a_polite_stop_tidies_up_itself(out):
    with waiting(PAUSED_RUN, *MID_RUN, *run_arguments(STARTER_BOOK, out)) as run:
        run.send_signal(signal.SIGTERM)
        assert run.communicate("\n", timeout=60)[1].endswith("saccr: interrupted.\n")
        assert run.returncode == 130
    assert (date_in(out), files_beside(out)) == (OLD, [])


@pytest.mark.slow
@pytest.mark.parametrize("share", [0.001, 0.5])
def test_a_full_disk(out, share):
    room = int(out.stat().st_size * share)
    failed = call(
        *SACCR,
        *run_arguments(STARTER_BOOK, out),
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)),
    )
    assert failed.returncode == 3
    assert "saccr: The disk is full" in failed.stderr
    assert "Traceback" not in failed.stderr
    assert (date_in(out), files_beside(out)) == (OLD, [])


def test_bad_input(out, old_file):
    assert main(run_arguments(CASES / "bad_input" / "book", out)) == 1
    assert (out.read_bytes(), files_beside(out)) == (old_file.read_bytes(), [])


@pytest.mark.slow
def test_a_second_run_is_turned_away_and_the_first_finishes(out, capsys):
    with waiting(PAUSED_RUN, *MID_RUN, *run_arguments(STARTER_BOOK, out)) as first:
        assert main(run_arguments(STARTER_BOOK, out)) == 3
        assert "Another run is writing" in capsys.readouterr().err
        assert date_in(out) == OLD
        first.communicate("\n")
        assert first.returncode == 0
    assert (date_in(out), files_beside(out)) == (NEW, [])


@pytest.mark.slow
def test_a_reader_keeps_the_old_results_while_the_new_go_in(out):
    with waiting(ANALYST, out, "read") as analyst:
        assert main(run_arguments(STARTER_BOOK, out)) == 0
        assert analyst.communicate("\n")[0].strip() == OLD
    assert date_in(out) == NEW


@pytest.mark.slow
def test_with_a_writer_in_the_file_the_new_results_go_beside_it(out, capsys):
    with waiting(ANALYST, out, "hold") as analyst:
        assert main(run_arguments(STARTER_BOOK, out)) == 3
        assert analyst.communicate("\n")[0].strip() == OLD
    [spare] = files_beside(out)
    assert spare in capsys.readouterr().err
    assert (date_in(out), date_in(out.with_name(spare))) == (OLD, NEW)


@pytest.mark.slow
@pytest.mark.parametrize("file_is_gone", [False, True])
def test_the_log_of_a_crashed_writer_never_meets_the_new_file(out, file_is_gone):
    with waiting(ANALYST, out, "write") as analyst:
        analyst.kill()
    assert files_beside(out) == ["results.duckdb.wal"]
    if file_is_gone:
        out.unlink()
    assert main(run_arguments(STARTER_BOOK, out)) == 0
    assert (files_beside(out), date_in(out)) == ([], NEW)


@pytest.mark.slow
def test_a_link_and_the_permissions_survive_though_the_caller_reads_the_file(out):
    out.chmod(0o640)
    link = out.with_name("latest.duckdb")
    link.symlink_to(out)
    with saccr.open_result(out):
        assert main(run_arguments(STARTER_BOOK, link)) == 0
    assert (link.is_symlink(), out.stat().st_mode & 0o777, date_in(out)) == (True, 0o640, NEW)


def test_only_results_are_ever_replaced(out):
    duckdb.connect(out).execute("create table loans as select 1").close()
    notes = out.with_name("notes.txt")
    notes.write_text("Do not lose these notes.")
    for file in (out, notes):
        before = file.read_bytes()
        assert main(run_arguments(STARTER_BOOK, file)) == 2
        assert file.read_bytes() == before


@pytest.mark.slow
def test_a_full_temporary_folder_is_no_fault_of_the_input(out):
    failed = call(
        *(*SACCR, "check", STARTER_BOOK, "--date", NEW),
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100)),
    )
    assert failed.returncode == 3
    assert "The disk is full" in failed.stderr
    assert "TMPDIR" in failed.stderr


@pytest.mark.slow
def test_a_lock_that_an_ending_run_removed_lets_no_second_run_in(out):
    arguments = run_arguments(STARTER_BOOK, out)
    with waiting(
        PAUSED_RUN, "saccr.running.file_replacement", "_try_lock", "before", *arguments
    ) as late:
        assert main(arguments) == 0
        with waiting(PAUSED_RUN, *MID_RUN, *arguments) as running:
            assert "Another run is writing" in late.communicate("\n")[1]
            running.communicate("\n")
            assert running.returncode == 0


@pytest.mark.slow
@pytest.mark.parametrize("read_only", [False, True])
def test_a_run_leaves_its_callers_lock_on_the_file(out, read_only):
    def lets_a_writer_in():
        script = "import duckdb, sys; duckdb.connect(sys.argv[1])"
        return call(sys.executable, "-c", script, out).returncode == 0

    book = CASES / "bad_input" / "book" if read_only else STARTER_BOOK
    with duckdb.connect(out, read_only=read_only):
        with pytest.raises(saccr.SaccrError, match="errors" if read_only else "in this program"):
            saccr.run(book, date=NEW, out=out)
        assert not lets_a_writer_in()
    assert lets_a_writer_in()
    assert date_in(out) == OLD
