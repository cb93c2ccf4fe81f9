"""Puts the failures of the machine, as DuckDB and the system report them, in plain words."""

from collections.abc import Iterator
from contextlib import contextmanager

import duckdb

from saccr.errors import SaccrError

_DISK_FULL = ("No space left", "File too large", "quota exceeded", "not enough space")


def first_line(error: BaseException) -> str:
    return str(error).partition("\n")[0]


def _in_plain_words(error: Exception) -> str:
    cause = " ".join([first_line(error), *getattr(error, "__notes__", [])])
    if any(sign in str(error) for sign in _DISK_FULL):
        return f"The disk is full. Free some space, or write to another disk. ({cause})"
    if isinstance(error, duckdb.OutOfMemoryException | MemoryError):
        return f"Out of memory. Raise --memory-limit or lower --threads. ({cause})"
    return cause


@contextmanager
def plain_failures() -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except (duckdb.Error, OSError, MemoryError, RuntimeError) as error:
        # DuckDB wraps a Ctrl-C that arrives during a query or a UDF.
        if isinstance(error.__cause__, KeyboardInterrupt) or first_line(error).endswith(
            ("Query interrupted", "KeyboardInterrupt: ", "Interrupted!")
        ):
            raise KeyboardInterrupt from None
        if isinstance(error, RuntimeError):
            raise
        raise SaccrError(_in_plain_words(error)) from error
