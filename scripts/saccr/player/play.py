"""Runs a plan's steps on a DuckDB connection."""

import logging
import os
import re
import sys
import tempfile
import time
from collections import ChainMap
from collections.abc import Callable, Iterable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from uuid import uuid4

import duckdb
from duckdb import DuckDBPyConnection

from saccr.common.sql import fetch_dicts, identifier, literal
from saccr.errors import GuardFailed, SaccrError, WrongCall
from saccr.player.cache import load_plan
from saccr.player.history import add_to_history, drop_all_but_history, history_steps
from saccr.player.input_errors import raise_for_errors
from saccr.player.plan import Plan, Step
from saccr.player.schedule import run_in_order
from saccr.reading import Book, InputQuery, open_book
from saccr.running.settings import Settings

CATALOG = "saccr_result"
STORAGE = "v1.0.0"
"""Older DuckDB clients cannot open a file in the newest format."""
_MOST_THREADS = 1024
_DUCKDB_SHARE = 0.8
"""Of a memory limit. The rest is for Python, and for what DuckDB does not count."""
_UDF_CALL = re.compile(r"\bsaccr_\w+\(")
_TUNING = {
    "preserve_insertion_order": "false",
    "parquet_metadata_cache": "true",
    "checkpoint_threshold": "1TB",
    # These would shrink the file, at twice the time to write it.
    "disabled_compression_methods": "alp,alprd,dict_fsst,dictionary,fsst,rle,roaring,zstd",
}

OnStep = Callable[[Step, int, int], None]
"""Told of each step as it starts, with its number and the number of steps."""


def _set_limits(connection: DuckDBPyConnection, memory: str | None, threads: int | None) -> None:
    if memory is not None:
        try:
            [(size,)] = connection.execute(
                f"select parse_formatted_bytes({literal(memory)})"
            ).fetchall()
            connection.execute(f"set memory_limit = '{int(size * _DUCKDB_SHARE)}B'")
        except duckdb.Error as error:
            raise WrongCall(
                f"--memory-limit: found {memory!r}; expected a size, as 4GB."
            ) from error
    if threads is not None:
        if not 1 <= threads <= _MOST_THREADS:
            raise WrongCall(f"--threads: found {threads}; expected 1 to {_MOST_THREADS}.")
        connection.execute(f"set threads = {threads:d}")


def attach_without_log(connection: DuckDBPyConnection, database: Path, alias: str) -> None:
    """What is written reaches the file at a checkpoint, all at once, or not at all."""
    storage = "" if database.exists() else f", storage_version '{STORAGE}'"
    connection.execute(
        f"attach {literal(str(database))} as {alias} "
        f"(type duckdb, recovery_mode no_wal_writes{storage}); use {alias}"
    )


def connect(
    database: Path | None = None, memory_limit: str | None = None, threads: int | None = None
) -> DuckDBPyConnection:
    """A connection to play on: to a file, or with none to memory.

    A file that exists is a copy of the last results, and loses all but its history.
    """
    connection = duckdb.connect()
    spill = f"{database}.tmp" if database else f"{tempfile.gettempdir()}/saccr-{uuid4().hex}"
    connection.execute(f"set enable_progress_bar = false; set temp_directory = {literal(spill)}")
    _set_limits(connection, memory_limit, threads)
    connection.execute("; ".join(f"set {name} = {literal(v)}" for name, v in _TUNING.items()))
    if database is None:
        return connection.execute(f"attach ':memory:' as {CATALOG}; use {CATALOG}")
    is_copy = database.exists()
    attach_without_log(connection, database, CATALOG)
    if is_copy:
        drop_all_but_history(connection.begin())
        # Only a checkpoint frees the last run's blocks for this run to use.
        connection.execute("commit; checkpoint")
    return connection


@contextmanager
def book_inputs(plan: Plan, book: Path, settings: Settings) -> Iterator[ChainMap[str, InputQuery]]:
    """The input layer of a book, by model name. Assign to a name to replace that input."""
    options = settings.read_options()
    with open_book(book, options) as opened:
        own = {"saccr_settings": InputQuery(settings.as_sql(book, plan.version), materialize=True)}
        try:
            yield ChainMap(own, opened.queries)  # type: ignore[arg-type]  # only `own` is written to
        except (SaccrError, duckdb.Error):
            _require_same_files(opened)
            raise
        _require_same_files(opened)


def _require_same_files(book: Book) -> None:
    """A Parquet file is read afresh in each step, so the book must stand still until the last."""
    if changed := book.changed_files():
        raise SaccrError(
            f"{', '.join(changed)} changed during the run. Run again once the book is complete."
        )


def _test(connection: DuckDBPyConnection, step: Step) -> None:
    faults = fetch_dicts(connection, f"select * from (\n{step.sql}\n) limit 3")
    if faults and step.materialization == "warn":
        logging.getLogger("saccr").warning("The test %s warns of: %s", step.name, faults)
    elif faults:
        raise GuardFailed(f"The guard test {step.name} failed, so no figure stands: {faults}")


def _create(connection: DuckDBPyConnection, step: Step, inputs: Mapping[str, InputQuery]) -> None:
    sql, is_table = step.sql, step.materialization in ("table", "seed")
    if step.kind == "input":
        sql, is_table = inputs[step.name].sql, inputs[step.name].materialize
    if not step.is_stored:
        connection.execute(f"create {'table' if is_table else 'view'} {step.relation} as\n{sql}")
        return
    # As macros/publishing leaves it, so that dbt can build on the file. The file is new, and
    # nobody sees it until all is played, so each table can be published at once.
    table = step.beside(f"__{uuid4().hex[:12]}")
    connection.execute(f"create table {table} as\n{sql}")
    for view in (step.relation, step.beside("__published")):
        connection.execute(f"create view {view} as select * from {table}")


def _play_step(
    connection: DuckDBPyConnection, step: Step, inputs: Mapping[str, InputQuery]
) -> None:
    if step.kind == "test":
        _test(connection, step)
        return
    try:
        _create(connection, step, inputs)
    except duckdb.InvalidInputException as error:
        raise_for_errors(connection, step, error)
        raise


def _register_udfs(connection: DuckDBPyConnection) -> None:
    from saccr.running import udfs

    with suppress(duckdb.CatalogException, duckdb.NotImplementedException):  # From an earlier play.
        udfs.register(connection)


def _lanes(connection: DuckDBPyConnection) -> int:
    """Two steps at once keep the cores busy while one is planned or written."""
    threads: int = connection.execute("select current_setting('threads')").fetchall()[0][0]
    return min(threads, 2)


def play(
    connection: DuckDBPyConnection,
    steps: Iterable[Step],
    inputs: Mapping[str, InputQuery],
    on_step: OnStep | None = None,
) -> None:
    """Play steps from `Plan.select`. With SACCR_PROFILE set, print the time of each.

    Steps run on cursors of their own, which cannot see the connection's temporary objects.
    Raises InputErrors or WrongCall at the input gate; saccr_input_errors is then readable.
    """
    steps = list(steps)
    history = history_steps(steps)
    steps = [step for step in steps if step not in history]
    played = [step for step in steps if step.materialization != "ephemeral"]
    for schema in sorted({step.schema for step in played if step.kind != "test"}):
        connection.execute(f"create schema if not exists {identifier(schema)}")
    catalog = identifier(connection.execute("select current_database()").fetchall()[0][0])
    lanes = _lanes(connection)
    cursors = [connection.cursor().execute(f"use {catalog}") for _ in range(lanes)]
    idle = cursors.copy()
    numbers = count(1)
    began = time.perf_counter()

    def run(step: Step) -> None:
        if step.materialization == "ephemeral":
            return
        if on_step:
            on_step(step, next(numbers), len(played))
        if _UDF_CALL.search(step.sql):
            udfs_loaded.result()
        cursor, started = idle.pop(), time.perf_counter()
        try:
            _play_step(cursor, step, inputs)
        except duckdb.Error as error:
            error.add_note(f"in step {step.name}")
            raise
        finally:
            idle.append(cursor)
        if os.environ.get("SACCR_PROFILE"):
            times = f"at {started - began:7.3f} s, took {time.perf_counter() - started:7.3f} s"
            sys.stderr.write(f"{times}  {step.kind:5} {step.name}\n")

    def interrupt() -> None:
        for cursor in cursors:
            cursor.interrupt()

    try:
        # NumPy, PyArrow and SciPy are slow to import, and the checks need none of them.
        with ThreadPoolExecutor(1) as loader:
            if any(_UDF_CALL.search(step.sql) for step in played):
                udfs_loaded = loader.submit(_register_udfs, connection)
            run_in_order(steps, run, interrupt, lanes)
    finally:
        for cursor in cursors:
            cursor.close()
    if history:
        connection.execute("checkpoint")  # While the run's own tables are not to be compressed.
        add_to_history(connection, history)


def play_book(
    connection: DuckDBPyConnection,
    book: Path,
    settings: Settings,
    until: Iterable[str] = (),
    on_step: OnStep | None = None,
) -> None:
    """Play the project on a folder of input files: all of it, or as far as the named models."""
    plan = load_plan(settings.switches())
    with book_inputs(plan, book, settings) as inputs:
        play(connection, plan.select(until), inputs, on_step)
