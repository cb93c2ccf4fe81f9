"""Replaces a result file in one step, so that it is always whole: the old one or the new."""

import os
import shutil
import subprocess
import sys
import tempfile
import threading
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from saccr.errors import SaccrError, WrongCall
from saccr.results.opening import FileInUse, attach_file

_SYNC_SECONDS = 0.5


def _try_lock(descriptor: int) -> bool:
    """The system releases the lock when the process ends, however it ends."""
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        return False
    return True


def _is_still(descriptor: int, path: Path) -> bool:
    """A run that ends removes its lock file, and a lock on a removed file shuts nobody out."""
    try:
        return os.path.samestat(os.fstat(descriptor), path.stat())
    except FileNotFoundError:
        return False


@contextmanager
def _scratch_folder(target: Path) -> Iterator[Path]:
    """A folder beside the target, so on its disk, that only one run at a time can have."""
    home = target.with_name(f".{target.name}.partial".replace("?", "_"))
    try:
        home.mkdir(parents=True, exist_ok=True)
        lock = (home / "lock").open("a")
    except (PermissionError, FileExistsError, NotADirectoryError) as error:
        raise WrongCall(f"Cannot write in {target.parent}: {error.strerror}.") from error
    with lock:
        if not (_try_lock(lock.fileno()) and _is_still(lock.fileno(), home / "lock")):
            raise SaccrError(f"Another run is writing {target}. Wait for it, or use another --out.")
        try:
            for left_by_a_killed_run in home.glob("run-*"):
                shutil.rmtree(left_by_a_killed_run, ignore_errors=True)
            yield Path(tempfile.mkdtemp(prefix="run-", dir=home))
        finally:
            shutil.rmtree(home, ignore_errors=True)


def _modes_held_here(target: Path) -> set[int]:
    """How this process has the file open. Windows needs no such care."""
    modes = set()
    if sys.platform != "win32":
        import fcntl

        for entry in Path("/dev/fd").glob("[0-9]*"):
            with suppress(OSError):
                if _is_still(int(entry.name), target):
                    modes.add(fcntl.fcntl(int(entry.name), fcntl.F_GETFL) & os.O_ACCMODE)
    return modes


def _hold_old_file(connection: DuckDBPyConnection, target: Path) -> None:
    """Closing a file drops every lock that the process has on it, our caller's too. So we leave
    a file alone that our caller has open, whose own lock then keeps other writers out."""
    modes = _modes_held_here(target)
    if modes - {os.O_RDONLY}:
        raise FileInUse(
            f"{target} is open for writing in this program. Close it, or open it read-only."
        )
    if not modes:
        _attach_old_file(connection, target)
        return
    child = subprocess.run(
        [sys.executable, "-P", "-m", __name__, target], capture_output=True, encoding="utf-8"
    )
    if child.returncode:
        raise (FileInUse if child.returncode == FileInUse.exit_status else WrongCall)(
            child.stderr.strip()
        )


def _attach_old_file(connection: DuckDBPyConnection, target: Path) -> None:
    """Keep writers out of the file, and refuse to replace anything but earlier results."""
    if not target.exists():
        return
    if not target.is_file():
        raise WrongCall(f"{target} is not a file. Name a file, such as results.duckdb.")
    with target.open("rb") as file:
        header = file.read(12)
    if header and header[8:] != b"DUCK":
        raise WrongCall(f"{target} is not a result file, so it will not be replaced.")
    try:
        attach_file(connection, target, "old", read_only=True)
    except WrongCall as error:
        if header:
            raise WrongCall(f"{error}\nMove or delete it, or use another --out.") from error
    foreign = connection.execute(
        "select min(table_name) from duckdb_tables() "
        "where database_name = 'old' and not starts_with(table_name, 'saccr_')"
    ).fetchall()[0][0]
    if foreign is not None:
        raise WrongCall(
            f"{target} holds a table that saccr did not write ({foreign}), so it will not be "
            "replaced. Move the table, or use another --out."
        )


def _sync(path: Path) -> None:
    descriptor = os.open(path, os.O_RDONLY if path.is_dir() else os.O_RDWR)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


@contextmanager
def _syncing_meanwhile(path: Path) -> Iterator[None]:
    """Let the disk work while the cores do, so that the last sync has little left to wait for."""
    done = threading.Event()

    def sync_until_done() -> None:
        while not done.wait(_SYNC_SECONDS):
            with suppress(FileNotFoundError, PermissionError):  # Not made yet; locked on Windows.
                _sync(path)

    with ThreadPoolExecutor(1) as pool:
        syncing = pool.submit(sync_until_done)
        try:
            yield
        finally:
            done.set()
    # The system may report a failed write to one sync only.
    syncing.result()


def _swap(new: Path, target: Path) -> None:
    # DuckDB would apply a log that a crashed writer left to whatever file has the name next.
    # It takes a question mark for the start of a URL's query, and puts ".wal" before that.
    name, mark, query = target.name.partition("?")
    log = target.with_name(f"{name}.wal{mark}{query}")
    if log.exists() and target.exists() and not _modes_held_here(target):
        # Folding it into the old file first keeps that file whole if we are killed.
        with duckdb.connect() as connection, suppress(SaccrError, duckdb.Error):
            attach_file(connection, target, "old", read_only=False)
            connection.execute("checkpoint old")
    with duckdb.connect() as connection:
        _hold_old_file(connection, target)
        if sys.platform == "win32":
            connection.close()  # Windows replaces no file that is open.
        if target.exists():
            shutil.copymode(target, new)
        log.unlink(missing_ok=True)
        new.replace(target)
    with suppress(OSError):  # Not every system can sync a folder.
        _sync(target.parent)


@contextmanager
def replacing(file: Path) -> Iterator[Path]:
    """Yields a path to build a database at. If the block ends well, that replaces `file`."""
    target = file.resolve()
    if "?" in str(target.parent).removeprefix(target.anchor):
        raise WrongCall(f"DuckDB cannot write in {target.parent}, whose path has a question mark.")
    # A file that is in use now may be free by the time the run ends.
    with duckdb.connect() as connection, suppress(FileInUse):
        _hold_old_file(connection, target)
    with _scratch_folder(target) as scratch:
        new = scratch / "new.duckdb"
        with _syncing_meanwhile(new):
            yield new
        _sync(new)
        try:
            _swap(new, target)
        except (FileInUse, PermissionError) as error:
            # A writer would go on to put its log beside the new file, and so corrupt it.
            handle, spare = tempfile.mkstemp(target.suffix, f"{target.stem}.new-", target.parent)
            os.close(handle)
            new.replace(spare)
            raise SaccrError(
                f"{error}\nIt still holds the old results. The new results are in {spare}"
            ) from error


if __name__ == "__main__":
    try:
        _attach_old_file(duckdb.connect(), Path(sys.argv[1]))
    except SaccrError as refusal:
        print(refusal, file=sys.stderr)
        sys.exit(refusal.exit_status)
