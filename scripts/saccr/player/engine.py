"""A DuckDB connection to play on, with its limits and its tuning."""

import tempfile
from pathlib import Path
from uuid import uuid4

import duckdb
from duckdb import DuckDBPyConnection

from saccr.common.sql import literal
from saccr.errors import WrongCall
from saccr.player.history import drop_all_but_history
from saccr.player.places import SCRATCH

CATALOG = "saccr_result"
STORAGE = "v1.0.0"
"""Older DuckDB clients cannot open a file in the newest format."""
_MOST_THREADS = 1024
_DUCKDB_SHARE = 0.8
"""Of a memory limit. The rest is for Python, and for what DuckDB does not count."""
_BYTES_PER_THREAD = 2_000_000_000
_TUNING = {
    "preserve_insertion_order": "false",
    "parquet_metadata_cache": "true",
    "checkpoint_threshold": "1TB",
    # DuckDB takes each filter on a file to keep a fifth of it, and would then hash the trades. The
    # models put the smaller side of a join on the right, and are quicker to plan as written.
    "disabled_optimizers": "join_order,build_side_probe_side",
    # These would shrink the file further, at twice the time to write it.
    "disabled_compression_methods": "alp,alprd,dict_fsst,dictionary,rle,roaring,zstd",
}


def threads_of(connection: DuckDBPyConnection) -> int:
    return int(connection.execute("select current_setting('threads')").fetchall()[0][0])


def _bytes(connection: DuckDBPyConnection, size_sql: str) -> int:
    return int(connection.execute(f"select parse_formatted_bytes({size_sql})").fetchall()[0][0])


def _set_limits(connection: DuckDBPyConnection, memory: str | None, threads: int | None) -> None:
    if threads is not None:
        if not 1 <= threads <= _MOST_THREADS:
            raise WrongCall(f"--threads: found {threads}; expected 1 to {_MOST_THREADS}.")
        connection.execute(f"set threads = {threads:d}")
    if memory is not None:
        try:
            size = _bytes(connection, literal(memory))
            connection.execute(f"set memory_limit = '{int(size * _DUCKDB_SHARE)}B'")
        except duckdb.Error as error:
            raise WrongCall(
                f"--memory-limit: found {memory!r}; expected a size, as 4GB."
            ) from error


def _set_budget(connection: DuckDBPyConnection) -> None:
    """Left alone, DuckDB would keep in memory all that it has written to the file."""
    most = _bytes(connection, "current_setting('memory_limit')")
    budget = int(max(threads_of(connection), 2) * _BYTES_PER_THREAD * _DUCKDB_SHARE)
    connection.execute(
        f"set memory_limit = '{min(budget, most)}B'; set variable most_memory = '{most}B'"
    )


def memory_in_reserve(connection: DuckDBPyConnection) -> str | None:
    """The limit for a step that cannot do with the budget. None if there is no budget."""
    [(most,)] = connection.execute("select getvariable('most_memory')").fetchall()
    return None if most is None else str(most)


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
    if memory_limit is None:
        _set_budget(connection)
    is_copy = database.exists()
    attach_without_log(connection.execute(f"attach ':memory:' as {SCRATCH}"), database, CATALOG)
    if is_copy:
        drop_all_but_history(connection.begin())
        # Only a checkpoint frees the last run's blocks for this run to use.
        connection.execute("commit; checkpoint")
    return connection
