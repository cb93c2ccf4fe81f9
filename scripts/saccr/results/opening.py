"""Opens a result file, for every command that reads one."""

import os
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from saccr.common.machine_failures import first_line
from saccr.common.paths import expand_home
from saccr.common.sql import fetch_dicts, identifier, literal
from saccr.errors import SaccrError, WrongCall

FORMAT_VERSION = 1
"""The newest layout that this code reads; saccr_run.format_version gives a file's."""


class FileInUse(SaccrError):
    """Another program has the file open in a way that shuts us out."""


def attach_file(connection: DuckDBPyConnection, path: Path, alias: str, read_only: bool) -> None:
    try:
        connection.execute(
            f"attach {literal(str(path.absolute()))} as {identifier(alias)} "
            f"(type duckdb, read_only {read_only})"
        )
    except duckdb.Error as error:
        signs = ("set lock", "handle conflict", "used by another process", "already open")
        if any(sign in str(error) for sign in signs):
            raise FileInUse(
                f"{path} is open for writing in another program or connection. "
                f"Close it there, or open it read-only. ({first_line(error)})"
            ) from error
        raise WrongCall(f"{path} cannot be read: {first_line(error)}") from error


def published_relations(connection: DuckDBPyConnection, alias: str = "result") -> list[str]:
    rows = connection.execute(
        "select table_name from information_schema.tables "
        f"where table_catalog = {literal(alias)} and table_schema = 'main' "
        "and starts_with(table_name, 'saccr_') order by table_name"
    )
    return [name for (name,) in rows.fetchall()]


def attach_result(connection: DuckDBPyConnection, file: str | os.PathLike[str], alias: str) -> None:
    """Attach a result file read-only, having checked that it is one and that we can read it."""
    path = expand_home(Path(file))
    if not path.is_file():
        raise WrongCall(f"There is no file {path}. Name a result file that `saccr run` wrote.")
    attach_file(connection, path, alias, read_only=True)
    runs = []
    if "saccr_run" in published_relations(connection, alias):
        runs = fetch_dicts(connection, f"select * from {identifier(alias)}.main.saccr_run")
    if len(runs) != 1 or "format_version" not in runs[0]:
        raise WrongCall(f"{path} holds no finished run of saccr.")
    if runs[0]["format_version"] > FORMAT_VERSION:
        raise WrongCall(
            f"{path} was written by saccr {runs[0]['version']}, in a newer format "
            "than this version reads. Upgrade saccr."
        )


def open_result(file: str | os.PathLike[str]) -> DuckDBPyConnection:
    """A read-only connection to a result file. Close it, or use it in a `with` statement."""
    connection = duckdb.connect()
    try:
        attach_result(connection, file, "result")
    except BaseException:
        connection.close()
        raise
    return connection.execute("use result; set enable_progress_bar = false")
