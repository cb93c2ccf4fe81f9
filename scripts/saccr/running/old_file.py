"""The result file that a run will replace: keeps writers out of it, and hands on its history."""

import json
import os
import shutil
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from saccr.errors import SaccrError, WrongCall
from saccr.results.layouts import HISTORY, ROWS, RUNS, WORK
from saccr.results.opening import FileInUse, attach_file

_COPY_BYTES = 1 << 30


def is_still(descriptor: int, path: Path) -> bool:
    """Whether the path leads to the file that is open."""
    try:
        return os.path.samestat(os.fstat(descriptor), path.stat())
    except FileNotFoundError:
        return False


def log_of(file: Path) -> Path:
    """DuckDB takes a question mark for the start of a URL's query, and puts ".wal" before that."""
    name, mark, query = file.name.partition("?")
    return file.with_name(f"{name}.wal{mark}{query}")


def modes_held_here(target: Path) -> set[int]:
    """How this process has the file open. Windows needs no such care."""
    modes = set()
    if sys.platform != "win32":
        import fcntl

        for entry in Path("/dev/fd").glob("[0-9]*"):
            with suppress(OSError):
                if is_still(int(entry.name), target):
                    modes.add(fcntl.fcntl(int(entry.name), fcntl.F_GETFL) & os.O_ACCMODE)
    return modes


def hold_old_file(
    connection: DuckDBPyConnection, target: Path, copy: Path | None = None
) -> list[str]:
    """Returns the ids of the runs in the file's history. If it has any, it is copied to `copy`.

    Closing a file drops every lock that the process has on it, our caller's too. So we leave
    a file alone that our caller has open, whose own lock then keeps other writers out.
    """
    modes = modes_held_here(target)
    if modes - {os.O_RDONLY}:
        raise FileInUse(
            f"{target} is open for writing in this program. Close it, or open it read-only."
        )
    if not modes:
        return _hold(connection, target, copy)
    child = subprocess.run(
        [sys.executable, "-P", "-m", __name__, target, *([copy] if copy else [])],
        capture_output=True,
        encoding="utf-8",
    )
    if child.returncode:
        refusals = {kind.exit_status: kind for kind in (FileInUse, WrongCall)}
        raise refusals.get(child.returncode, SaccrError)(child.stderr.strip())
    return list(json.loads(child.stdout))


def _hold(connection: DuckDBPyConnection, target: Path, copy: Path | None) -> list[str]:
    """Keep writers out of the file, and refuse to replace anything but earlier results."""
    if not target.exists():
        return []
    if not target.is_file():
        raise WrongCall(f"{target} is not a file. Name a file, such as results.duckdb.")
    with target.open("rb") as file:
        header = file.read(12)
    if not header:
        with suppress(WrongCall):
            attach_file(connection, target, "old", read_only=True)
        return []
    if header[8:] != b"DUCK":
        raise WrongCall(f"{target} is not a result file, so it will not be replaced.")
    try:
        attach_file(connection, target, "old", read_only=True)
    except WrongCall as error:
        raise WrongCall(f"{error}\nMove or delete it, or use another --out.") from error
    if (WORK, RUNS + ROWS) not in replaceable_tables(connection, target, "old"):
        return []
    runs = connection.execute(f"select run_id from old.{WORK}.{RUNS}{ROWS} order by all").fetchall()
    if runs and copy:
        _copy(target, copy)
    return [run_id for (run_id,) in runs]


def replaceable_tables(
    connection: DuckDBPyConnection, target: Path, alias: str
) -> list[tuple[str, str]]:
    """The tables of the attached file. It is refused if replacing it would lose one."""
    tables = connection.execute(
        "select schema_name, table_name from duckdb_tables() where database_name = ? order by 2",
        [alias],
    ).fetchall()
    for schema, name in tables:
        if not name.startswith("saccr_"):
            raise WrongCall(
                f"{target} holds a table that saccr did not write ({name}), so it will not be "
                "replaced. Move the table, or use another --out."
            )
        if name.endswith(ROWS) and not (schema == WORK and name.endswith(HISTORY + ROWS)):
            raise WrongCall(
                f"{target} holds a history that only dbt can add to ({schema}.{name}), so it will "
                "not be replaced. Run `dbt build`, or use another --out."
            )
    return tables


def _copy(target: Path, copy: Path) -> None:
    """Bytes are copied far faster than rows, and some file systems share them at no cost."""
    has_log = log_of(target).exists()
    if has_log:  # It may hold a run that dbt published just before it was killed.
        shutil.copyfile(log_of(target), log_of(copy))
    # Last, since closing the file drops our lock on it.
    with target.open("rb") as source, copy.open("wb") as destination:
        with suppress(AttributeError, OSError):  # Not every system can. What is left follows.
            while os.copy_file_range(source.fileno(), destination.fileno(), _COPY_BYTES):
                pass
        shutil.copyfileobj(source, destination)
    if has_log:
        with duckdb.connect() as connection:
            attach_file(connection, copy, "copied", read_only=False)
            connection.execute("checkpoint copied")


if __name__ == "__main__":
    old, *copies = map(Path, sys.argv[1:])
    try:
        print(json.dumps(_hold(duckdb.connect(), old, next(iter(copies), None))))
    except SaccrError as refusal:
        print(refusal, file=sys.stderr)
        sys.exit(refusal.exit_status)
    except OSError as failure:
        sys.exit(f"{old}: {failure}")
