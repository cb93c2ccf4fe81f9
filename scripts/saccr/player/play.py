"""Runs a plan's steps on a DuckDB connection."""

import os
import sys
import time
from collections import ChainMap
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from saccr.errors import GuardFailed
from saccr.findings import raise_for_errors
from saccr.player.cache import load_plan
from saccr.player.plan import INPUT_GATE, Plan, Step
from saccr.reading import InputQuery, ReadOptions, open_book
from saccr.settings import Settings
from saccr.sql import fetch_dicts, identifier, literal

CATALOG = "saccr_result"

OnStep = Callable[[Step, int, int], None]
"""Told of each step as it starts, with its number and the number of steps."""


def connect(
    database: Path | None = None, memory_limit: str | None = None, threads: int | None = None
) -> DuckDBPyConnection:
    """A connection to play on, with the UDFs: to a new file, or with none to memory."""
    from saccr import udfs

    connection = duckdb.connect()
    connection.execute("set enable_progress_bar = false")
    if memory_limit is not None:
        connection.execute(f"set memory_limit = {literal(memory_limit)}")
    if threads is not None:
        connection.execute(f"set threads = {threads:d}")
    if database is not None:
        connection.execute(f"set temp_directory = {literal(f'{database}.tmp')}")
    udfs.register(connection)
    connection.execute(f"attach {literal(str(database or ':memory:'))} as {CATALOG}; use {CATALOG}")
    return connection


@contextmanager
def book_inputs(plan: Plan, book: Path, settings: Settings) -> Iterator[ChainMap[str, InputQuery]]:
    """The input layer of a book, by model name. Assign to a name to replace that input."""
    options = ReadOptions(settings.date_order, settings.decimal_mark, settings.encoding)
    with open_book(book, options) as opened:
        own = {"saccr_settings": InputQuery(settings.as_sql(book, plan.version), materialize=True)}
        yield ChainMap(own, opened.queries)  # type: ignore[arg-type]  # only `own` is written to


def _play_step(
    connection: DuckDBPyConnection, step: Step, inputs: Mapping[str, InputQuery]
) -> None:
    if step.kind == "test":
        if faults := fetch_dicts(connection, f"select * from (\n{step.sql}\n) limit 3"):
            raise GuardFailed(f"The guard test {step.name} failed, so no figure stands: {faults}")
        return
    sql, is_table = step.sql, step.materialization in ("table", "seed")
    if step.kind == "input":
        sql, is_table = inputs[step.name].sql, inputs[step.name].materialize
    try:
        connection.execute(f"create {'table' if is_table else 'view'} {step.relation} as\n{sql}")
    except duckdb.InvalidInputException:
        if step.name == INPUT_GATE:
            raise_for_errors(connection)
        raise


def play(
    connection: DuckDBPyConnection,
    steps: Iterable[Step],
    inputs: Mapping[str, InputQuery],
    on_step: OnStep | None = None,
) -> None:
    """Play steps from `Plan.select`. With SACCR_PROFILE set, print the time of each.

    Raises InputErrors or WrongCall at the input gate; saccr_input_errors is then readable.
    """
    steps = [step for step in steps if step.materialization != "ephemeral"]
    for schema in sorted({step.schema for step in steps if step.kind != "test"}):
        connection.execute(f"create schema if not exists {identifier(schema)}")
    for number, step in enumerate(steps, start=1):
        if on_step:
            on_step(step, number, len(steps))
        started = time.perf_counter()
        try:
            _play_step(connection, step, inputs)
        except duckdb.Error as error:
            error.add_note(f"in step {step.name}")
            raise
        if os.environ.get("SACCR_PROFILE"):
            seconds = time.perf_counter() - started
            print(f"{seconds:8.3f} s  {step.kind:5} {step.name}", file=sys.stderr)


def play_book(
    connection: DuckDBPyConnection,
    book: Path,
    settings: Settings,
    until: Iterable[str] = (),
    on_step: OnStep | None = None,
) -> None:
    """Play the project on a folder of input files: all of it, or as far as the named models."""
    plan = load_plan()
    with book_inputs(plan, book, settings) as inputs:
        play(connection, plan.select(until, bool(settings.reports)), inputs, on_step)
