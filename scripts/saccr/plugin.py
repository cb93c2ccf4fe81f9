"""The dbt-duckdb plugin: registers the UDFs, and lets the input models ask the reader for SQL."""

import atexit
import gc
import json
import threading
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from dbt.adapters.duckdb.plugins import BasePlugin
from duckdb import DuckDBPyConnection
from duckdb.sqltypes import VARCHAR

from saccr.reading import Book, ReadOptions, open_book
from saccr.running import udfs


class _OpenBook:
    """The book of the current dbt invocation, read once for all models and threads."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._scratch = ExitStack()
        self._books: dict[str, Book] = {}
        atexit.register(self._scratch.close)

    def get(self, request: str) -> Book:
        with self._lock:
            if request not in self._books:
                self._scratch.close()
                asked = json.loads(request)
                folder = Path(asked["base"], asked["book"])
                reading = open_book(folder, ReadOptions(**asked["options"]))
                self._books = {request: self._scratch.enter_context(reading)}
            return self._books[request]


_open_book = _OpenBook()


def book_query(model: str, request: str) -> str:
    """An input model's query, or the files that have changed since they were read, as JSON.

    macros/inputs/saccr_reader_query.sql is the caller.
    """
    if model == "changed_files":
        return json.dumps(_open_book.get(request).changed_files())
    query = _open_book.get(request).queries[model]
    # A later `dbt run --select` must still find the rows.
    return json.dumps({"sql": query.sql, "materialize": query.materialize or query.reads_scratch})


class Plugin(BasePlugin):
    def initialize(self, plugin_config: dict[str, Any]) -> None:
        # At Python's default, a build spends a tenth of its time in collecting garbage.
        gc.set_threshold(max(gc.get_threshold()[0], 2_000_000))
        atexit.register(gc.freeze)

    def configure_connection(self, conn: DuckDBPyConnection) -> None:
        udfs.register(conn)
        conn.create_function(
            "saccr_book_query", book_query, [VARCHAR, VARCHAR], VARCHAR, side_effects=True
        )
