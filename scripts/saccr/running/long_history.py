"""Moves a finished run into the old result file, where that costs less than copying its history."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from saccr.errors import SaccrError
from saccr.player import Step
from saccr.player.engine import CATALOG, attach_without_log
from saccr.player.history import add_to_history, drop_all_but_history
from saccr.results.layouts import ROWS
from saccr.results.opening import attach_file
from saccr.running.file_replacement import replacing
from saccr.running.old_file import log_of, modes_held_here, replaceable_tables

_LEAST_BYTES = 200_000_000
"""A smaller file is copied in about the time that it takes to move the smallest run."""
_LEAST_RATIO = 2
"""Of the values in the history to those in the last run: rows cost more to move than bytes."""
_LASTING = "lasting"


def _may_change(target: Path) -> bool:
    """A second name for the file may be someone's backup, and a log is a crashed writer's."""
    return (
        target.is_file()
        and target.stat().st_nlink == 1
        and not log_of(target).exists()
        and not modes_held_here(target)
    )


def has_long_history(target: Path) -> bool:
    if not _may_change(target) or target.stat().st_size < _LEAST_BYTES:
        return False
    with duckdb.connect() as connection, suppress(SaccrError):
        attach_file(connection, target, "old", read_only=True)
        values = dict(
            connection.execute(
                f"select ends_with(table_name, '{ROWS}'), sum(estimated_size * column_count) "
                "from duckdb_tables() where database_name = 'old' group by all"
            ).fetchall()
        )
        return bool(values.get(True, 0) > _LEAST_RATIO * values.get(False, 0))
    return False


def _take(connection: DuckDBPyConnection, target: Path) -> bool:
    """Attach the file for writing, which DuckDB refuses while another program has it open."""
    if not _may_change(target):
        return False
    try:
        attach_without_log(connection, target, _LASTING)
    except duckdb.Error:
        return False
    return True


def _write(connection: DuckDBPyConnection, history: Sequence[Step]) -> None:
    drop_all_but_history(connection.begin())
    connection.execute(f"copy from database {CATALOG} to {_LASTING}")
    if history:
        add_to_history(connection, history)
    connection.execute(f"commit; checkpoint {_LASTING}; use {CATALOG}; detach {_LASTING}")


def move_run(
    connection: DuckDBPyConnection, history: Sequence[Step], target: Path, scratch: Path
) -> None:
    """Put the connection's run in place of the target's, and play the steps of the history there.

    A file that we cannot have to ourselves is replaced by a copy with those changes.
    """
    # The scratch file is not worth finishing, and the target changes only when we say so.
    connection.execute("pragma disable_checkpoint_on_shutdown")
    if _take(connection, target):
        replaceable_tables(connection, target, _LASTING)
        _write(connection, history)
        return
    with replacing(target, scratch) as new:
        attach_without_log(connection, new, _LASTING)
        _write(connection, history)
