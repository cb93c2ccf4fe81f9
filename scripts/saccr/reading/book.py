"""Opens a book: one query for each input model."""

from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import Future
from contextlib import closing, contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

from saccr.common.paths import expand_home
from saccr.common.sql import literal, select_rows
from saccr.reading.declarations import MODEL_PREFIX, declared_tables
from saccr.reading.discovery import Location
from saccr.reading.faults import FAULT_COLUMNS
from saccr.reading.fingerprints import Fingerprints, Stamp, stamp
from saccr.reading.mapping.rules import BookMapping
from saccr.reading.options import ReadOptions

if TYPE_CHECKING:
    from saccr.reading.tables import ReadTable

ORIGINS_MODEL = f"{MODEL_PREFIX}origins"
_FILES_MODEL = f"{MODEL_PREFIX}files"
FILE_COLUMNS = {
    "table_name": "varchar",
    "file_name": "varchar",
    "row_count": "bigint",
    "sha256": "varchar",
}


@dataclass(frozen=True)
class InputQuery:
    """A DuckDB select that holds while the book is open. A view serves unless `materialize`."""

    sql: str
    materialize: bool
    # A view of it would break when the book is closed, even with the user's files still there.
    reads_scratch: bool = False


@dataclass(frozen=True)
class _ReadFile:
    table: str
    location: Location
    row_count: int
    stamp: Stamp
    sha256: Future[str]

    def has_changed(self) -> bool:
        return stamp(self.location.parts_now()) != self.stamp


@dataclass(frozen=True)
class Book:
    queries: Mapping[str, InputQuery]
    _files: Sequence[_ReadFile] = ()

    def changed_files(self) -> list[str]:
        """The names of the files that are no longer as they were when read and hashed."""
        return sorted({file.location.path.name for file in self._files if file.has_changed()})


class _Queries(Mapping[str, InputQuery]):
    """saccr_book_files comes last and is made when asked for, since it waits for the hashes."""

    def __init__(
        self, ready: dict[str, InputQuery], files: list[_ReadFile], mapping: BookMapping | None
    ) -> None:
        self._mapping = mapping
        self._ready = ready
        self._files = files

    def __getitem__(self, model: str) -> InputQuery:
        return self._files_query() if model == _FILES_MODEL else self._ready[model]

    def __contains__(self, model: object) -> bool:
        return model == _FILES_MODEL or model in self._ready

    def __iter__(self) -> Iterator[str]:
        return iter([*self._ready, _FILES_MODEL])

    def __len__(self) -> int:
        return len(self._ready) + 1

    def _files_query(self) -> InputQuery:
        for file in self._files:
            if file.sha256.exception() or file.has_changed():
                problem = f"{file.location.path.name} changed while it was being read. Run again."
                failing = select_rows(FILE_COLUMNS, [[file.table, None, None, None]])
                return InputQuery(f"{failing}\nwhere error({literal(problem)})", True)
        rows: list[tuple[str, str, int | None, str]] = [
            (file.table, file.location.path.name, file.row_count, file.sha256.result())
            for file in self._files
        ]
        if self._mapping:
            rows.append(("mapping", self._mapping.path.name, None, self._mapping.sha256))
        return InputQuery(select_rows(FILE_COLUMNS, rows), True)


@contextmanager
def open_book(folder: Path, options: ReadOptions | None = None) -> Iterator[Book]:
    """Reads a folder of files, or one workbook. What is wrong with it goes to saccr_book_faults."""
    # Arrow loads here, so that importing the package stays cheap.
    import pyarrow as pa

    from saccr.reading.mapping.origins import origins_sql
    from saccr.reading.mapping.parsing import load_mapping
    from saccr.reading.mapping.places import locate_tables
    from saccr.reading.parts import joined, read_part

    options = options or ReadOptions()
    mapping, faults = (None, []) if options.mapping is None else load_mapping(options.mapping)
    locations: dict[str, list[Location]] = {}
    if not (faults := faults + options.faults()):
        locations, faults = locate_tables(expand_home(folder).absolute(), options, mapping)
    with (
        TemporaryDirectory(prefix="saccr-", ignore_cleanup_errors=True) as scratch,
        closing(Fingerprints()) as fingerprints,
    ):
        tables, files = declared_tables(), []
        read = partial(read_part, options=options, mapping=mapping, scratch=Path(scratch))
        reads: dict[str, list[ReadTable]] = {name: [] for name in tables}
        for name, table in tables.items():
            for location in locations.get(name, ()):
                before = stamp(location.parts)
                reads[name].append(part := read(table, location))
                if part.row_count is not None:
                    sha256 = fingerprints.start(location.parts)
                    files.append(_ReadFile(name, location, part.row_count, before, sha256))
        has_commas = any(part.has_decimal_commas for parts in reads.values() for part in parts)
        queries = {}
        for name, parts in reads.items():
            for index, location in enumerate(locations.get(name, ())):
                if has_commas and parts[index].presumes_point:
                    parts[index] = read(tables[name], location, book_has_decimal_commas=True)
            whole = joined(tables[name], parts)
            faults += whole.faults
            queries[MODEL_PREFIX + name] = InputQuery(whole.sql, whole.materialize, whole.is_staged)
        queries[ORIGINS_MODEL] = InputQuery(origins_sql(mapping, locations), True)
        rows = [[getattr(fault, column) for column in FAULT_COLUMNS] for fault in faults]
        listing = select_rows(dict.fromkeys(FAULT_COLUMNS, "varchar"), rows)
        queries[f"{MODEL_PREFIX}faults"] = InputQuery(listing, True)
        # DuckDB has its own allocator, and cannot reuse what Arrow holds on to.
        pa.default_memory_pool().release_unused()
        yield Book(_Queries(queries, files, mapping), files)
