"""Runs a plan's steps on a DuckDB connection."""

import logging
import os
import re
import sys
import time
from collections import ChainMap
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from saccr.common.sql import fetch_dicts, identifier, literal
from saccr.errors import GuardFailed, SaccrError
from saccr.player.cache import load_plan
from saccr.player.engine import memory_in_reserve, threads_of
from saccr.player.history import add_to_history, history_steps
from saccr.player.input_errors import raise_for_errors
from saccr.player.places import SCRATCH, Places
from saccr.player.plan import Plan, Step
from saccr.player.schedule import run_in_order
from saccr.reading import Book, InputQuery, open_book
from saccr.running.settings import Settings

_UDF_CALL = re.compile(r"\bsaccr_\w+\(")

OnStep = Callable[[Step, int, int], None]
"""Told of each step as it starts, with its number and the number of steps."""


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


def _test(connection: DuckDBPyConnection, step: Step, sql: str) -> None:
    faults = fetch_dicts(connection, f"select * from (\n{sql}\n) limit 3")
    if faults and step.materialization == "warn":
        logging.getLogger("saccr").warning("The test %s warns of: %s", step.name, faults)
    elif faults:
        raise GuardFailed(f"The guard test {step.name} failed, so no figure stands: {faults}")


def _create(
    connection: DuckDBPyConnection, step: Step, inputs: Mapping[str, InputQuery], places: Places
) -> None:
    if step.kind == "input":
        sql, is_table = inputs[step.name].sql, inputs[step.name].materialize
    else:
        sql = step.sql if step.kind == "seed" else places.sql(step)
        is_table = places.is_table(step)
    if is_table or step.is_stored:
        [(rows,)] = connection.execute(f"create table {places.of(step)} as\n{sql}").fetchall()
        places.note_rows(step, rows)
    else:
        connection.execute(f"create view {places.of(step)} as\n{sql}")
    if step.is_stored:
        # As macros/publishing leaves it, so that dbt can build on the file. The file is new, and
        # nobody sees it until all is played, so each table can be published at once.
        for view in (step.relation, step.beside("__published")):
            connection.execute(f"create view {view} as select * from {places.of(step)}")


def _play_step(
    connection: DuckDBPyConnection, step: Step, inputs: Mapping[str, InputQuery], places: Places
) -> None:
    if step.kind == "test":
        _test(connection, step, places.sql(step))
    else:
        try:
            _create(connection, step, inputs, places)
        except duckdb.InvalidInputException as error:
            raise_for_errors(connection, step, error)
            raise
    for table in places.spent_after(step):
        connection.execute(f"drop table {table}")


def _make_places(connection: DuckDBPyConnection, steps: list[Step], catalog: str) -> Places:
    attached = connection.execute("select database_name from duckdb_databases()").fetchall()
    has_scratch = (SCRATCH,) in attached
    for schema in sorted({step.schema for step in steps if step.kind != "test"}):
        for home in (catalog, SCRATCH) if has_scratch else (catalog,):
            connection.execute(f"create schema if not exists {home}.{identifier(schema)}")
    return Places(steps, catalog, has_scratch)


def _register_udfs(connection: DuckDBPyConnection) -> None:
    from saccr.running import udfs

    with suppress(duckdb.CatalogException, duckdb.NotImplementedException):  # From an earlier play.
        udfs.register(connection)


def _lanes(connection: DuckDBPyConnection) -> int:
    """Two steps at once keep the cores busy while one is planned or written."""
    return min(threads_of(connection), 2)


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
    catalog = identifier(connection.execute("select current_database()").fetchall()[0][0])
    places = _make_places(connection, played, catalog)
    reserve = memory_in_reserve(connection)
    if any(_UDF_CALL.search(step.sql) for step in played):
        _register_udfs(connection)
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
        cursor, started = idle.pop(), time.perf_counter()
        try:
            try:
                _play_step(cursor, step, inputs, places)
            except duckdb.OutOfMemoryException:
                if reserve is None:
                    raise
                cursor.execute(f"set memory_limit = {literal(reserve)}")
                _play_step(cursor, step, inputs, places)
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
