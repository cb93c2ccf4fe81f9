"""Prepares, measures and checks one whole-process run of saccr or the peer."""

import io
import json
import os
import shutil
import subprocess
import sys
import tarfile
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import duckdb

from benchmark.book import BookSpec, write_book
from benchmark.history import count_runs, repeat_run
from benchmark.market import REPORTING_DATE
from benchmark.peer_book import write_peer_book

HERE = Path(__file__).resolve().parent
PROJECT = HERE.parent
PEER_PACKAGES = ("rwa-calc==0.3.34", "polars==2.2.0", "watchfire==0.3.1")
FIRST_RELEASE = "7fdbba6"
SACCR, DBT, PEER, FIRST_DBT = "saccr run", "dbt build", "peer", "dbt build of 0.1.0"


class RunError(Exception):
    """A run failed or left out work, so its time means nothing."""


@dataclass(frozen=True)
class Run:
    """An engine and the book it is given; no book means the example book."""

    engine: str
    book: BookSpec | None
    memory_limit: str | None = None
    nth_in_history: int = 0

    def __str__(self) -> str:
        limit = f", limit {self.memory_limit}" if self.memory_limit else ""
        nth = f", run {self.nth_in_history} of a history" if self.nth_in_history else ""
        return f"{self.engine}, {self.book.name if self.book else 'example'}{limit}{nth}"


@dataclass(frozen=True)
class Usage:
    """Seconds of wall and CPU time, peak resident memory, and the size of the result file."""

    wall: float
    cpu: float
    gigabytes: float
    file_gigabytes: float = 0


@dataclass(frozen=True)
class Bench:
    """Where runs find their books and the peer, and leave their results and logs."""

    books: Path
    peer_venv: Path
    output: Path

    def prepare(self, run: Run) -> None:
        """Do what is not timed: write the book, install and probe the peer, cache our SQL."""
        book = self._book(run)
        if run.engine == PEER:
            self._install_peer()
            self._execute([*self._peer_command(book), "--probe"], f"{run} probe")
        elif run.nth_in_history <= 1:
            # With the same vars as the timed runs, or the first of them would have to parse anew.
            is_plain = run.engine == SACCR and not run.nth_in_history
            self.measure(Run(SACCR, None) if is_plain else run)

    def measure(self, run: Run) -> Usage:
        """Time the run, then check that it did all its work."""
        book = self._book(run)
        if run.engine == PEER:
            return self._execute(self._peer_command(book), str(run))
        results = self.output / "results.duckdb"
        if run.nth_in_history > 1:
            self.measure(replace(run, engine=SACCR, nth_in_history=1))
            repeat_run(results, run.nth_in_history - 1)
        else:
            results.unlink(missing_ok=True)
        quarantine = run.book is not None and run.book.variant == "errors"
        on_error = "quarantine" if quarantine else "stop"
        if run.engine in (DBT, FIRST_DBT):
            command = self._dbt_command(run, book, on_error)
        else:
            command = [sys.executable, "-m", "saccr", "run", str(book), "--out", str(results)]
            command += ["--date", str(REPORTING_DATE), "--on-error", on_error]
            command += ["--memory-limit", run.memory_limit] if run.memory_limit else []
            command += ["--history"] if run.nth_in_history else []
        usage = self._execute(
            command,
            str(run),
            environment={"SACCR_DATABASE": str(results)},
            good_statuses=(0, 1) if quarantine else (0,),
            project=self._project(run),
        )
        if run.book:
            _check_rows(results, "saccr_input_errors" if quarantine else "saccr_trades", run.book)
        if run.nth_in_history and count_runs(results) != run.nth_in_history:
            raise RunError(f"{run} left {count_runs(results)} runs in the history")
        return replace(usage, file_gigabytes=results.stat().st_size / 1e9)

    def _project(self, run: Run) -> Path:
        if run.engine != FIRST_DBT:
            return PROJECT
        return _once(self.books / FIRST_RELEASE, _unpack_first_release)

    def _book(self, run: Run) -> Path:
        spec = run.book
        if spec is None:
            return self._project(run) / "examples" / "book"
        ours = _once(self.books / spec.name, lambda folder: write_book(folder, spec))
        if run.engine != PEER:
            return ours
        return _once(self.books / f"{spec.name}_peer", lambda folder: write_peer_book(folder, ours))

    def _install_peer(self) -> None:
        python = self.peer_venv / "bin" / "python"
        if not python.exists():
            # PYENV_VERSION lets a pyenv shim find 3.13, and means nothing to any other Python.
            command = ["python3.13", "-m", "venv", str(self.peer_venv)]
            self._execute(command, "peer venv", environment={"PYENV_VERSION": "3.13"})
        self._execute([str(python), "-m", "pip", "install", *PEER_PACKAGES], "peer install")

    def _peer_command(self, book: Path) -> list[str]:
        python = self.peer_venv / "bin" / "python"
        return [str(python), "-I", str(HERE / "peer_driver.py"), str(book), str(REPORTING_DATE)]

    def _dbt_command(self, run: Run, book: Path, on_error: str) -> list[str]:
        settings = {
            "saccr_book": str(book),
            "saccr_reporting_date": str(REPORTING_DATE),
            "saccr_on_error": on_error,
            **({"saccr_history": True} if run.nth_in_history else {}),
        }
        # dbt parses again when its vars change, so each command keeps its own last parse.
        alike = replace(run, nth_in_history=min(run.nth_in_history, 1))
        target = self.output / "targets" / _file_name(str(alike))
        return [
            *(str(Path(sys.executable).with_name("dbt")), "build", "--vars", json.dumps(settings)),
            *("--target-path", str(target), "--log-path", str(self.output)),
        ]

    def _execute(
        self,
        command: Sequence[str],
        label: str,
        environment: Mapping[str, str] | None = None,
        good_statuses: Sequence[int] = (0,),
        project: Path = PROJECT,
    ) -> Usage:
        self.output.mkdir(parents=True, exist_ok=True)
        log = self.output / f"{_file_name(label)}.log"
        with log.open("w") as output:
            finished = subprocess.run(
                [sys.executable, "-I", str(HERE / "stopwatch.py"), *command],
                cwd=project,
                env={**os.environ, "PYTHONPATH": str(project / "scripts"), **(environment or {})},
                stdout=subprocess.PIPE,
                stderr=output,
                check=False,
            )
        measured = json.loads(finished.stdout or "{}")
        if measured.pop("status", None) not in good_statuses:
            ending = "\n".join(log.read_text().splitlines()[-10:])
            raise RunError(f"{label} failed. The end of {log}:\n{ending}")
        return Usage(**measured)


def _file_name(label: str) -> str:
    return label.replace(",", "").replace(" ", "_")


def _unpack_first_release(folder: Path) -> None:
    archive = subprocess.run(["git", "archive", FIRST_RELEASE], cwd=PROJECT, capture_output=True)
    if archive.returncode:
        raise RunError(f"The first release, {FIRST_RELEASE}, is not in this git history.")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")


def _once(folder: Path, write: Callable[[Path], None]) -> Path:
    """Write a folder unless it is there; an interrupted one is never taken for whole."""
    if not folder.exists():
        print(f"Writing {folder}", file=sys.stderr)
        partial = folder.with_name(f"{folder.name}.partial")
        shutil.rmtree(partial, ignore_errors=True)
        write(partial)
        partial.rename(folder)
    return folder


def _check_rows(results: Path, relation: str, book: BookSpec) -> None:
    try:
        with duckdb.connect(results, read_only=True) as connection:
            [(rows,)] = connection.table(relation).count("*").fetchall()
    except duckdb.Error as error:
        raise RunError(
            f"{relation} cannot be read after the run on {book.name}: {error}"
        ) from error
    if rows < book.trades:
        raise RunError(
            f"{relation} has {rows:,} rows for the {book.trades:,} trades of {book.name}"
        )
