"""Reads a run's trades from its book again. A run stores their measures, and not what was given."""

import hashlib
from collections import Counter
from contextlib import ExitStack
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from saccr.common.machine_failures import first_line
from saccr.common.paths import expand_home
from saccr.common.sql import fetch_dicts
from saccr.errors import WrongCall
from saccr.explain.steps import Row
from saccr.reading import ReadOptions, open_book
from saccr.reading.declarations import MODEL_PREFIX


class _NotToHand(Exception):
    """Says why the book cannot be had."""


class BookTrades(ExitStack):
    """Opens the book when first asked, and only if every file has the hash that the run recorded.

    A book or mapping that the user names must be the right one. One that only the run names may
    be gone, and then `note` says so.
    """

    def __init__(
        self,
        results: DuckDBPyConnection,
        file: Path,
        book: Path | None = None,
        mapping: Path | None = None,
    ) -> None:
        super().__init__()
        [self._run] = fetch_dicts(results, "from saccr_run")
        self._inputs = fetch_dicts(results, "from saccr_inputs")
        self._beside = expand_home(file).absolute().parent
        self._named = {"book": book, "mapping": mapping}
        self._trades: DuckDBPyConnection | None = None
        self.note: str | None = None
        if book or mapping:
            try:
                self._trades = self._open()
            except _NotToHand as reason:
                raise WrongCall(f"The run's book cannot be read: {reason}.") from None

    def rows(self, trade_ids: list[str]) -> list[Row]:
        if self._trades is None and self.note is None:
            try:
                self._trades = self._open()
            except _NotToHand as reason:
                self.note = f"The book was not read: {reason}."
        if self._trades is None:
            return []
        query = "from trades where trade_id in (select unnest(cast(? as varchar[])))"
        return fetch_dicts(self._trades, query, trade_ids)

    def refuse_to_replace(self, file: Path) -> None:
        """A book may be a workbook, or hold some."""
        if file.is_file():
            with file.open("rb") as stream:
                digest = hashlib.file_digest(stream, "sha256").hexdigest()
            if any(row["sha256"] == digest for row in self._inputs):
                raise WrongCall(f"{file} is an input of this run, so it will not be replaced.")

    def _find(self, what: str) -> Path:
        """The run kept the path as typed, so it may start from here or from the result file."""
        named = self._named[what]
        recorded = expand_home(Path(self._run[what] or ""))
        for place in [named] if named else [recorded, self._beside / recorded]:
            if place.exists():
                return place
        hint = "" if named else f"; if it has moved, name it with --{what}"
        raise _NotToHand(f"there is no {what} at {named or recorded}{hint}")

    def _mapping(self) -> str | None:
        """A mapping may hold SQL, so its hash is checked before it is read as one."""
        hashes = [row["sha256"] for row in self._inputs if row["table_name"] == "mapping"]
        if not hashes:
            if self._named["mapping"]:
                raise _NotToHand("the run had no mapping")
            return None
        path = self._find("mapping")
        if not path.is_file() or hashlib.sha256(path.read_bytes()).hexdigest() not in hashes:
            raise _NotToHand(f"{path} is not the run's mapping; name that with --mapping")
        return str(path)

    def _open(self) -> DuckDBPyConnection:
        if not self._inputs or not all(row["sha256"] for row in self._inputs):
            raise _NotToHand("the run took its inputs from a warehouse, and has no hash of them")
        run = self._run
        try:
            folder = self._find("book")
            options = ReadOptions(
                run["date_order"],
                run["decimal_mark"],
                run["encoding"],
                str(run["reporting_date"]),
                self._mapping(),
            )
            queries = self.enter_context(open_book(folder, options)).queries
            connection = self.enter_context(duckdb.connect())
            connection.execute("set enable_progress_bar = false")
            self._require_same(folder, fetch_dicts(connection, queries[f"{MODEL_PREFIX}files"].sql))
            return connection.execute(
                f"create view trades as {queries[f'{MODEL_PREFIX}trades'].sql}"
            )
        except (OSError, duckdb.Error) as error:
            raise _NotToHand(first_line(error)) from error

    def _require_same(self, folder: Path, files: list[Row]) -> None:
        then, now = (
            Counter((row["table_name"], row["sha256"]) for row in rows)
            for rows in (self._inputs, files)
        )
        if changed := sorted({table for table, _ in (then - now) + (now - then)}):
            raise _NotToHand(
                f"{folder} differs from what the run read, in {', '.join(changed)}; "
                "name the run's own copy with --book"
            )
