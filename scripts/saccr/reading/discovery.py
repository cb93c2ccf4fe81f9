"""Finds the file or sheet that holds each table."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from saccr.reading.declarations import Table, declared_tables
from saccr.reading.faults import MISSING_TABLE, UNKNOWN_TABLE, UNREADABLE, Fault, UnreadableError
from saccr.reading.names import name_key, nearest

_FORMS = {
    **dict.fromkeys(("csv", "tsv", "txt"), "text"),
    **dict.fromkeys(("parquet", "pq"), "parquet"),
    **dict.fromkeys(("xlsx", "xlsm"), "workbook"),
}
_NOTES_AND_RESULTS = ("md", "duckdb", "wal", "tmp", "lock", "log", "ini", "db")
_NUMBERED = re.compile(r"(?:copyof)?\d*([a-z]+?)(?:copy|part|v|\d)*")


@dataclass(frozen=True)
class Location:
    path: Path
    form: str
    parts: Sequence[Path]
    sheet: str | None = None

    @property
    def label(self) -> str:
        return self.path.name if self.sheet is None else f"{self.path.name} (sheet {self.sheet})"

    def parts_now(self) -> Sequence[Path]:
        """A folder may have gained or lost parts since it was found."""
        try:
            return _parquet_parts(self.path) if self.path.is_dir() else [self.path]
        except (UnreadableError, OSError):
            return []


def discover(book: Path) -> tuple[dict[str, Location], list[Fault]]:
    """Where each table lies, in a folder or in a single workbook."""
    try:
        is_workbook = book.is_file() and form_of(book) == "workbook"
        entries = [book] if is_workbook else sorted(book.iterdir())
    except (OSError, ValueError) as error:
        reason = error.strerror if isinstance(error, OSError) else error
        detail = f"The book {book} cannot be opened ({reason}). Name the folder of input files."
        return {}, [Fault(MISSING_TABLE, detail, actual_value=str(book))]
    search = _Search()
    for path in entries:
        # Hidden files, and the lock files that Excel and LibreOffice leave beside an open one.
        if is_workbook or not path.name.startswith((".", "~$")):
            search.consider(path)
    return search.conclude()


def as_unreadable(error: Exception) -> UnreadableError:
    if isinstance(error, UnreadableError):
        return error
    if isinstance(error, OSError) and error.strerror:
        return UnreadableError(
            f"cannot be read ({error.strerror}). Check the file and its permissions."
        )
    return UnreadableError("is damaged. Export or copy it again.")


def _ending(path: Path) -> str:
    return path.suffix[1:].strip().lower()


def form_of(path: Path) -> str | None:
    return _FORMS.get(_ending(path))


def _table_named(name: str) -> Table | None:
    key = name_key(name)
    return next((t for t in declared_tables().values() if name_key(t.name) == key), None)


def _table_numbered(name: str) -> Table | None:
    """The table of `trades (2)`, `Copy of trades` or `collateral_20260930`."""
    found = _NUMBERED.fullmatch(name_key(name))
    return _table_named(found[1]) if found else None


def _parquet_parts(folder: Path) -> list[Path]:
    if (folder / "_temporary").exists():
        raise UnreadableError(
            "is cut off: the job that writes it has left a folder _temporary, so it is still "
            "running or has failed. Wait for it, or export the table again."
        )
    parts = sorted(path for path in folder.iterdir() if not path.name.startswith((".", "_")))
    if not parts or not all(part.is_file() and form_of(part) == "parquet" for part in parts):
        raise UnreadableError(
            "is a folder that does not hold Parquet files alone. Export it without partitions."
        )
    return parts


class _Search:
    def __init__(self) -> None:
        self._found: dict[str, list[Location]] = defaultdict(list)
        self._other_forms: list[tuple[Table, Path]] = []
        self._faults: list[Fault] = []

    def consider(self, path: Path) -> None:
        # Windows hides endings, which breeds trades.csv.csv.
        stem = Path(path.stem).stem if form_of(Path(path.stem)) else path.stem
        table, form = _table_named(stem), form_of(path)
        try:
            if table and form == "parquet" and path.is_dir():
                self._found[table.name].append(Location(path, form, _parquet_parts(path)))
            elif table and form and not path.is_file():
                raise UnreadableError("is a folder or a broken link. Put the file in its place.")
            elif form == "workbook" and path.is_file():
                self._consider_workbook(path, table)
            elif table and form:
                self._found[table.name].append(Location(path, form, [path]))
            elif table and _ending(path) == "tmp":  # A transfer that has not finished.
                self._other_forms.append((table, path))
            elif _ending(path) in _NOTES_AND_RESULTS or name_key(stem) == "readme":
                return
            elif table:
                self._other_forms.append((table, path))
            elif form and (numbered := _table_numbered(stem)):
                self._refuse_numbered(path.name, numbered)
            elif form or path.is_file():
                self._warn(path.name, stem)
        except (UnreadableError, OSError) as error:
            self._faults.append(
                as_unreadable(error).fault(table.name if table else None, path.name)
            )

    def _consider_workbook(self, path: Path, table: Table | None) -> None:
        from saccr.reading import workbook

        sheets = {sheet: _table_named(sheet) for sheet in workbook.sheet_names(path)}
        if table:
            spare = [sheet for sheet, named in sheets.items() if named is None]
            has_own = any(named is table for named in sheets.values())
            if has_own or len(spare) > 1:
                fitting = [sheet for sheet in spare if workbook.holds_table(table, path, sheet)]
                spare = fitting if fitting or has_own else spare[:1]
            if not spare and not has_own:
                raise UnreadableError(f"has no sheet for {table.name}. Rename it or its sheet.")
            sheets |= dict.fromkeys(spare, table)
        elif not any(sheets.values()) and (numbered := _table_numbered(path.stem)):
            self._refuse_numbered(path.name, numbered)
            return
        for sheet, named in sheets.items():
            location = Location(path, "workbook", [path], sheet)
            if named:
                self._found[named.name].append(location)
            elif workbook.is_empty(path, sheet):
                continue
            elif numbered := _table_numbered(sheet):
                self._refuse_numbered(location.label, numbered)
            else:
                self._warn(location.label, sheet)

    def _refuse_numbered(self, label: str, table: Table) -> None:
        """It may be the table, more of its rows or an old copy, and a warning could lose rows."""
        problem = (
            f"is named like a copy or a part of the table {table.name}. Keep all its rows in one "
            f"file or sheet named {table.name}, and move any other out of the book."
        )
        self._faults.append(UnreadableError(problem).fault(table.name, label))

    def _warn(self, label: str, name: str) -> None:
        near = nearest(name, declared_tables())
        detail = f"{label} is no known table and is not read. The nearest known table is {near}."
        self._faults.append(Fault(UNKNOWN_TABLE, detail, None, label, None, near, label))

    def conclude(self) -> tuple[dict[str, Location], list[Fault]]:
        for table, path in self._other_forms:
            if table.name in self._found:
                self._warn(path.name, table.name)
            else:
                problem = "is in a form that is not read. Save it as .csv, .parquet or .xlsx."
                self._faults.append(UnreadableError(problem).fault(table.name, path.name))
        refused = {fault.table_name for fault in self._faults}
        locations = {}
        for name, table in declared_tables().items():
            found = self._found[name]
            labels = " and ".join(location.label for location in found)
            if len(found) > 1:
                detail = f"{labels} each hold the table {name}. Keep one."
                self._faults.append(Fault(UNREADABLE, detail, name, actual_value=labels))
            elif name in refused:
                continue
            elif found:
                locations[name] = found[0]
            elif table.required:
                detail = (
                    f"The book has no table {name}. Add {name}.csv, {name}.parquet, {name}.xlsx "
                    "or a sheet of that name."
                )
                self._faults.append(Fault(MISSING_TABLE, detail, name, expected_value=name))
        return locations, self._faults
