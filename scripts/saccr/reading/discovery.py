"""Finds the file or sheet that holds each table."""

import os
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path, PurePath, PurePosixPath

from saccr.reading.archives import zip_members
from saccr.reading.declarations import Table, declared_tables
from saccr.reading.faults import MISSING_TABLE, UNKNOWN_TABLE, UNREADABLE, Fault, UnreadableError
from saccr.reading.file_names import (
    ending,
    refuse_an_earlier_day,
    refuse_another_day,
    stem_of,
    table_named,
    table_numbered,
)
from saccr.reading.file_names import form_of as form_of
from saccr.reading.names import name_key, nearest
from saccr.reading.options import ReadOptions

_NOTES_AND_RESULTS = ("md", "duckdb", "wal", "tmp", "lock", "log", "ini", "db")
_ARCHIVES = ("gzip", "zip")
# The template's notes and drop-down lists.
GUIDE_SHEET = "saccr guide"
NOT_READ = "is in a form that is not read. Save it as .csv, .parquet or .xlsx."


@dataclass(frozen=True)
class Location:
    path: Path
    form: str
    parts: Sequence[Path]
    sheet: str | None = None
    # The form is that of the content, for a .gz file and for a member of a .zip file.
    is_packed: bool = False
    member: str | None = None

    @property
    def label(self) -> str:
        inner = self.member if self.sheet is None else f"sheet {self.sheet}"
        return self.path.name if inner is None else f"{self.path.name} ({inner})"

    def parts_now(self) -> Sequence[Path]:
        """A folder may have gained or lost parts since it was found."""
        try:
            return parquet_parts(self.path) if self.path.is_dir() else [self.path]
        except (UnreadableError, OSError):
            return []


@dataclass(frozen=True)
class Claims:
    """The tables that a mapping places, and the files, sheets and members that it uses."""

    tables: set[str] = field(default_factory=set)
    places: set[tuple[Path, str | None]] = field(default_factory=set)

    def covers(self, path: Path, inner: str | None = None) -> bool:
        return bool(self.places) and (Path(os.path.realpath(path)), inner) in self.places


def discover(
    book: Path, options: ReadOptions | None = None, claims: Claims | None = None
) -> tuple[dict[str, Location], list[Fault]]:
    """Where each table lies, in a folder, a single workbook or a .zip file."""
    try:
        is_one_file = book.is_file() and form_of(book) in ("workbook", "zip")
        entries = [book] if is_one_file else sorted(book.iterdir())
    except (OSError, ValueError) as error:
        reason = error.strerror if isinstance(error, OSError) else error
        detail = f"The book {book} cannot be opened ({reason}). Name the folder of input files."
        return {}, [Fault(MISSING_TABLE, detail, actual_value=str(book))]
    search = _Search(options or ReadOptions(), is_one_file, claims or Claims())
    for path in entries:
        # Hidden files, and the lock files that Excel and LibreOffice leave beside an open one.
        if is_one_file or not path.name.startswith((".", "~$")):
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


def locate_packed(table: Table, path: Path) -> Location:
    """The one file in an archive that stands for a table."""
    if form_of(path) == "gzip":
        with path.open("rb") as stream:
            # pandas users name Parquet so when its pages are compressed.
            if stream.read(4) == b"PAR1":
                return Location(path, "parquet", [path])
        return Location(path, form_of(Path(path.stem)) or "text", [path], is_packed=True)
    members = [member for member in zip_members(path) if not is_note(PurePosixPath(member))]
    if len(members) != 1:
        raise UnreadableError(f"holds {len(members)} files. Pack {table.name} alone, or unpack it.")
    return _locate_member(path, members[0])


def _locate_member(path: Path, member: str) -> Location:
    form = form_of(PurePosixPath(member))
    if form is None or form in _ARCHIVES:
        raise UnreadableError(f"holds {member}, which {NOT_READ}")
    return Location(path, form, [path], is_packed=True, member=member)


def is_note(path: PurePath) -> bool:
    return ending(path) in _NOTES_AND_RESULTS or name_key(stem_of(path)) == "readme"


def parquet_parts(folder: Path) -> list[Path]:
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
    def __init__(self, options: ReadOptions, is_one_file: bool, claims: Claims) -> None:
        self._claims = claims
        self._options = options
        self._is_one_file = is_one_file
        self._found: dict[str, list[Location]] = defaultdict(list)
        self._other_forms: list[tuple[Table, Path]] = []
        self._faults: list[Fault] = []

    def consider(self, path: Path) -> None:
        if self._claims.covers(path):
            return
        stem = stem_of(path)
        table, form = table_named(stem), form_of(path)
        try:
            if table and form and form not in _ARCHIVES:
                refuse_another_day(stem, self._options)
            if table and form == "parquet" and path.is_dir():
                self._found[table.name].append(Location(path, form, parquet_parts(path)))
            elif table and form and not path.is_file():
                raise UnreadableError("is a folder or a broken link. Put the file in its place.")
            elif form == "workbook" and path.is_file():
                self._consider_workbook(path, table)
            elif form == "zip" and self._is_one_file:
                self._consider_zipped_book(path)
            elif table and form and form not in _ARCHIVES:
                self._found[table.name].append(Location(path, form, [path]))
            elif table and ending(path) == "tmp":  # A transfer that has not finished.
                self._other_forms.append((table, path))
            elif is_note(path):
                return
            elif table:
                self._other_forms.append((table, path))
            elif form and (numbered := table_numbered(stem)):
                self._refuse_numbered(path.name, numbered)
            elif form or path.is_file():
                self._warn(path.name, stem)
        except (UnreadableError, OSError) as error:
            self._faults.append(
                as_unreadable(error).fault(table.name if table else None, path.name)
            )

    def _consider_zipped_book(self, path: Path) -> None:
        refuse_an_earlier_day(path.stem, self._options)
        for member in zip_members(path):
            name, label = PurePosixPath(member), f"{path.name} ({member})"
            if is_note(name) or self._claims.covers(path, member):
                continue
            if table := table_named(stem_of(name)):
                try:
                    refuse_another_day(stem_of(name), self._options)
                    self._found[table.name].append(_locate_member(path, member))
                except UnreadableError as error:
                    self._faults.append(error.fault(table.name, label))
            elif numbered := table_numbered(stem_of(name)):
                self._refuse_numbered(label, numbered)
            else:
                self._warn(label, stem_of(name))

    def _consider_other_form(self, table: Table, path: Path) -> None:
        if form_of(path) not in _ARCHIVES:
            raise UnreadableError(NOT_READ)
        refuse_another_day(stem_of(path), self._options)
        location = locate_packed(table, path)
        inner = stem_of(PurePosixPath(location.member or ""))
        if table_named(inner) not in (None, table):
            raise UnreadableError(f"holds {location.member}, which is named for another table.")
        refuse_another_day(inner, self._options)
        refuse_an_earlier_day(inner, self._options)
        self._found[table.name].append(location)

    def _consider_workbook(self, path: Path, table: Table | None) -> None:
        from saccr.reading import workbook

        names = [sheet for sheet in workbook.sheet_names(path) if sheet != GUIDE_SHEET]
        is_claimed = any(self._claims.covers(path, sheet) for sheet in names)
        sheets = {name: table_named(name) for name in names if not self._claims.covers(path, name)}
        if table and not is_claimed:
            spare = [sheet for sheet, named in sheets.items() if named is None]
            has_own = any(named is table for named in sheets.values())
            if has_own or len(spare) > 1:
                fitting = [sheet for sheet in spare if workbook.holds_table(table, path, sheet)]
                spare = fitting if fitting or has_own else spare[:1]
            if not spare and not has_own:
                raise UnreadableError(f"has no sheet for {table.name}. Rename it or its sheet.")
            sheets |= dict.fromkeys(spare, table)
        elif not (is_claimed or any(sheets.values())) and (numbered := table_numbered(path.stem)):
            self._refuse_numbered(path.name, numbered)
            return
        elif any(sheets.values()):
            refuse_an_earlier_day(path.stem, self._options)
        for sheet, named in sheets.items():
            location = Location(path, "workbook", [path], sheet)
            if named:
                try:
                    refuse_another_day(sheet, self._options)
                except UnreadableError as error:
                    self._faults.append(error.fault(named.name, location.label))
                self._found[named.name].append(location)
            elif workbook.is_empty(path, sheet):
                continue
            elif numbered := table_numbered(sheet):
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
        # An archive beside the file that it was unpacked to is no second table.
        unpacked = set(self._found)
        packed = {table.name for table, path in self._other_forms if form_of(path) in _ARCHIVES}
        for table, path in self._other_forms:
            try:
                if table.name in (unpacked if form_of(path) in _ARCHIVES else unpacked | packed):
                    self._warn(path.name, table.name)
                else:
                    self._consider_other_form(table, path)
            except (UnreadableError, OSError) as error:
                self._faults.append(as_unreadable(error).fault(table.name, path.name))
        refused = {fault.table_name for fault in self._faults}
        locations = {}
        for name, table in declared_tables().items():
            found = self._found[name]
            labels = " and ".join(location.label for location in found)
            if name in self._claims.tables:
                for label in (location.label for location in found):
                    detail = f"{label} is not read, since the mapping takes {name} from elsewhere."
                    self._faults.append(
                        Fault(UNKNOWN_TABLE, detail, None, label, None, name, label)
                    )
            elif len(found) > 1:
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
