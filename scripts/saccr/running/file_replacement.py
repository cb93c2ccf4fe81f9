"""Replaces a result file in one step, so that it is always whole: the old one or the new."""

import os
import shutil
import sys
import tempfile
import threading
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path

import duckdb

from saccr.errors import SaccrError, WrongCall
from saccr.results.opening import FileInUse, attach_file
from saccr.running.old_file import hold_old_file, is_still, log_of, modes_held_here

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


@contextmanager
def sole_writer(target: Path) -> Iterator[Path]:
    """A folder beside the target, so on its disk, that only one run at a time can have."""
    home = target.with_name(f".{target.name}.partial".replace("?", "_"))
    try:
        home.mkdir(parents=True, exist_ok=True)
        lock = (home / "lock").open("a")
    except (PermissionError, FileExistsError, NotADirectoryError) as error:
        raise WrongCall(f"Cannot write in {target.parent}: {error.strerror}.") from error
    with lock:
        # A run that ends removes its lock file, and a lock on a removed file shuts nobody out.
        if not (_try_lock(lock.fileno()) and is_still(lock.fileno(), home / "lock")):
            raise SaccrError(f"Another run is writing {target}. Wait for it, or use another --out.")
        try:
            for left_by_a_killed_run in home.glob("run-*"):
                shutil.rmtree(left_by_a_killed_run, ignore_errors=True)
            yield Path(tempfile.mkdtemp(prefix="run-", dir=home))
        finally:
            shutil.rmtree(home, ignore_errors=True)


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


def _swap(new: Path, target: Path, history: list[str]) -> None:
    # DuckDB would apply a log that a crashed writer left to whatever file has the name next.
    log = log_of(target)
    if log.exists() and target.exists() and not modes_held_here(target):
        # Folding it into the old file first keeps that file whole if we are killed.
        with duckdb.connect() as connection, suppress(SaccrError, duckdb.Error):
            attach_file(connection, target, "old", read_only=False)
            connection.execute("checkpoint old")
    with duckdb.connect() as connection:
        if hold_old_file(connection, target) != history and target.exists():
            raise FileInUse(
                f"Another program was writing {target} during the run, so the new results lack "
                "its history as it now is. Run again."
            )
        if sys.platform == "win32":
            connection.close()  # Windows replaces no file that is open.
        if target.exists():
            shutil.copymode(target, new)
        log.unlink(missing_ok=True)
        new.replace(target)
    with suppress(OSError):  # Not every system can sync a folder.
        _sync(target.parent)


@contextmanager
def scratch_for(target: Path) -> Iterator[Path]:
    """A folder to work in, if the target is one that a run may replace."""
    if "?" in str(target.parent).removeprefix(target.anchor):
        raise WrongCall(f"DuckDB cannot write in {target.parent}, whose path has a question mark.")
    # A file that is in use now may be free by the time the run ends.
    with duckdb.connect() as connection, suppress(FileInUse):
        hold_old_file(connection, target)
    with sole_writer(target) as scratch:
        yield scratch


@contextmanager
def replacing(target: Path, scratch: Path) -> Iterator[Path]:
    """Yields a path to build a database at. If the block ends well, that replaces the target.

    If the target has a history, the path holds a copy of it.
    """
    new, history = scratch / "new.duckdb", []
    with _syncing_meanwhile(new):
        with duckdb.connect() as connection, suppress(FileInUse):
            history = hold_old_file(connection, target, copy=new)
        yield new
    _sync(new)
    try:
        _swap(new, target, history)
    except (FileInUse, PermissionError) as error:
        # A writer would go on to put its log beside the new file, and so corrupt it.
        handle, spare = tempfile.mkstemp(target.suffix, f"{target.stem}.new-", target.parent)
        os.close(handle)
        new.replace(spare)
        raise SaccrError(
            f"{error}\nIt still holds the old results. The new results are in {spare}"
        ) from error
