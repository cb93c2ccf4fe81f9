"""Opens a result file, for every command that reads one."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from saccr.common.machine_failures import first_line
from saccr.common.paths import expand_home
from saccr.common.sql import fetch_dicts, identifier, literal
from saccr.errors import SaccrError, WrongCall
from saccr.results.layouts import WORK as WORK
from saccr.results.layouts import Layout, find_layouts

FORMAT_VERSION = 3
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


def published_relations(connection: DuckDBPyConnection, alias: str = "run") -> list[str]:
    rows = connection.execute(
        "select table_name from information_schema.tables "
        f"where table_catalog = {literal(alias)} and table_schema = 'main' "
        "and starts_with(table_name, 'saccr_') order by table_name"
    )
    return [name for (name,) in rows.fetchall()]


def _chosen_run(
    connection: DuckDBPyConnection, path: Path, catalog: str, schema: str | None
) -> Layout:
    runs = [
        (layout, run)
        for layout in find_layouts(connection, catalog)
        for run in fetch_dicts(connection, f"from {layout['saccr_run'].relation(catalog)}")
    ]
    if not runs:
        raise WrongCall(f"{path} holds no finished run of saccr.")
    schemas = [layout["saccr_run"].schema for layout, _ in runs]
    if schema is not None:
        runs = [
            run for run, home in zip(runs, schemas, strict=True) if home.lower() == schema.lower()
        ]
    if len(runs) != 1:
        where = "" if schema is None else f" in the schema {schema}"
        raise WrongCall(
            f"{path} holds {len(runs) or 'no'} runs{where}. "
            f"Its runs are in {', '.join(sorted(schemas))}: name one with --schema."
        )
    [(layout, run)] = runs
    if run["format_version"] > FORMAT_VERSION:
        raise WrongCall(
            f"{path} was written by saccr {run['version']}, in a newer format "
            "than this version reads. Upgrade saccr."
        )
    return layout


def _attach(connection: DuckDBPyConnection, path: Path, alias: str) -> str:
    """The file's catalog. DuckDB attaches a file only once, and two runs may share one."""
    if not path.is_file():
        raise WrongCall(f"There is no file {path}. Name a result file that `saccr run` wrote.")
    attached = "select database_name, path from duckdb_databases() where readonly and path <> ''"
    for catalog, other in connection.execute(attached).fetchall():
        if Path(other).exists() and path.samefile(other):
            return str(catalog)
    attach_file(connection, path, alias, read_only=True)
    return alias


def attach_run(
    connection: DuckDBPyConnection,
    file: str | os.PathLike[str],
    alias: str,
    schema: str | None = None,
) -> None:
    """Show a file's run as the catalog `alias`, whatever its format, schema and names.

    The published relations are in `main`, and the rest in WORK under their models' names.
    """
    path = expand_home(Path(file))
    catalog = _attach(connection, path, f"{alias}_file")
    layout = _chosen_run(connection, path, catalog, schema)
    connection.execute(f"attach ':memory:' as {alias}; create schema {alias}.{WORK}")
    for model, place in layout.items():
        view = f"{alias}.{'main' if place.role == 'public' else WORK}.{identifier(model)}"
        if place.role != "working":
            connection.execute(f"create view {view} as from {place.relation(catalog)}")


def attach_for_writing(
    connection: DuckDBPyConnection, path: Path, alias: str, schema: str | None = None
) -> Layout:
    try:
        attach_file(connection, path, alias, read_only=False)
    except FileInUse as error:
        raise FileInUse(f"{path} is open in another program. Close it there.") from error
    return _chosen_run(connection, path, alias, schema)


@contextmanager
def open_run(file: Path, schema: str | None = None) -> Iterator[DuckDBPyConnection]:
    """A connection on which the file's run has the names that `attach_run` gives it."""
    with duckdb.connect() as connection:
        attach_run(connection, file, "run", schema)
        yield connection.execute("use run; set enable_progress_bar = false")


def open_result(file: str | os.PathLike[str], schema: str | None = None) -> DuckDBPyConnection:
    """A read-only connection to a result file. Close it, or use it in a `with` statement.

    `schema` is needed only where the file holds several runs.
    """
    path, connection = expand_home(Path(file)), duckdb.connect()
    try:
        run = _chosen_run(connection, path, _attach(connection, path, "result"), schema)
        connection.execute(f"use result.{identifier(run['saccr_run'].schema)}")
    except BaseException:
        connection.close()
        raise
    return connection.execute("set enable_progress_bar = false")
