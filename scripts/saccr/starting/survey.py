"""Looks through a bank's files: their headings, the table that each may be, and their codes."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePath

import duckdb
import pyarrow as pa

from saccr.reading.archives import zip_members
from saccr.reading.blanks import is_null_word
from saccr.reading.declarations import Column, Table, declared_tables
from saccr.reading.discovery import GUIDE_SHEET, Location, as_unreadable, is_note
from saccr.reading.faults import UnreadableError
from saccr.reading.file_names import ending, form_of, stem_of
from saccr.reading.mapping.layout import heading_key, layout_of
from saccr.reading.mapping.places import locate_file
from saccr.reading.mapping.rewriting import name_in, text_sql
from saccr.reading.mapping.rules import ColumnRule, Place, TableRule
from saccr.reading.mapping.usual import is_usual_file, usual_column, usual_names
from saccr.reading.names import SPACES
from saccr.reading.options import ReadOptions
from saccr.reading.tables import headings_of, open_source
from saccr.reading.titles import UnitStatedError
from saccr.starting.choices import choices

MOST_CODES = 200
_SAMPLED_ROWS = 10_000
_FAILURES = (UnreadableError, OSError, UnicodeError, pa.ArrowException, duckdb.Error)


@dataclass
class Extract:
    """One file or sheet."""

    location: Location
    headings: list[str] = field(default_factory=list)
    table: Table | None = None
    # For each of our columns, the headings that usually stand for it.
    matches: dict[str, list[str]] = field(default_factory=dict)
    # For each heading, its different values: all of them for codes, and else a few.
    values: dict[str, list[str]] = field(default_factory=dict)
    units: list[str] = field(default_factory=list)
    problem: str | None = None

    @property
    def file_name(self) -> str:
        return self.location.member or self.location.path.name


@dataclass(frozen=True)
class _AnyTable(Table):
    """Knows the usual headings of every table, to tell a header row from the titles above it."""

    is_declared = False

    def column_for(self, heading: str) -> Column | None:
        is_usual = any(usual_column(table, heading) for table in declared_tables().values())
        return Column(heading, "", "text") if is_usual else None

    def is_header(self, names: set[str]) -> bool:
        """So the row with most known headings is taken."""
        return False


def survey(book: Path, options: ReadOptions, scratch: Path) -> list[Extract]:
    extracts = list(_extracts(book))
    for extract in extracts:
        try:
            if extract.problem is None:
                _look_at(extract, options, scratch / "extract.parquet")
        except _FAILURES as error:
            extract.problem = str(as_unreadable(error))
    return extracts


def _extracts(book: Path) -> Iterator[Extract]:
    from saccr.reading import workbook

    if book.is_file() and form_of(book) == "zip":
        for member in zip_members(book):
            if not is_note(PurePath(member)):
                form = form_of(PurePath(member)) or "text"
                yield Extract(Location(book, form, [book], None, True, member))
        return
    for path in sorted(book.iterdir()) if book.is_dir() else [book]:
        if path.name.startswith((".", "~$")) or is_note(path) or ending(path) in ("yml", "yaml"):
            continue
        try:
            if path.is_dir() and form_of(path) != "parquet":
                raise UnreadableError("is a folder, which was not looked into.")
            file = locate_file(declared_tables()["trades"], path)
            if file.form != "workbook" or file.is_packed:
                yield Extract(file)
                continue
            for sheet in workbook.sheet_names(path):
                if sheet != GUIDE_SHEET and not workbook.is_empty(path, sheet):
                    yield Extract(replace(file, sheet=sheet))
        except _FAILURES as error:
            yield Extract(Location(path, "text", [path]), problem=str(as_unreadable(error)))


def _look_at(extract: Extract, options: ReadOptions, target: Path) -> None:
    location = extract.location
    headings = headings_of(_AnyTable("any", "", False, {}), location, options, target)
    extract.headings = [text for heading in headings if (text := heading.strip(SPACES))]
    extract.table = table = _likeliest_table(extract)
    if table is None:
        return
    extract.matches = _matches(table, extract.headings)
    place = Place("", 0)
    rules = {n: ColumnRule(place, h[0], headings=(h[0],)) for n, h in extract.matches.items()}
    layout = layout_of(table, TableRule(place, columns=rules))
    keys = list(map(heading_key, extract.headings))
    single = [heading for heading in extract.headings if keys.count(heading_key(heading)) == 1]
    spare = {h: Column(h, "", "text") for h in single if h not in layout.headings}
    named = {heading: layout.columns[heading] for heading in layout.headings} | spare
    source = open_source(
        replace(layout, columns=named, headings=(*named,)), location, options, target
    )
    extract.units = [p.value or "" for p in source.problems if isinstance(p, UnitStatedError)]
    coded = {h for name, hs in extract.matches.items() if choices(table.columns[name]) for h in hs}
    with duckdb.connect() as connection:
        connection.execute("set enable_progress_bar = false")
        for heading in named:
            text = text_sql(source, name_in(source, heading))
            cells = f"select {text} as cell from {source.from_sql}"
            # Another heading's values are only a hint, for which the first rows serve.
            rows = cells if heading in coded else f"{cells} limit {_SAMPLED_ROWS}"
            found = connection.execute(
                f"select distinct cell from ({rows}) where cell is not null order by cell "
                f"limit {MOST_CODES + 1}"
            ).fetchall()
            extract.values[heading] = [cell for (cell,) in found if not is_null_word(cell, "id")]


def _matches(table: Table, headings: list[str]) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for heading in headings:
        if name := usual_column(table, heading):
            found.setdefault(name, []).append(heading)
    for name, needed in usual_names()["tables"].get(table.name, {}).get("needs", {}).items():
        if name in found and needed not in found:
            others = {other: column for other, column in table.columns.items() if other != name}
            return _matches(replace(table, columns=others), headings)
    return found


def _likeliest_table(extract: Extract) -> Table | None:
    """A table fits by its name and a heading, or by most of its headings. A tie settles nothing."""
    name = extract.location.sheet or stem_of(PurePath(extract.file_name))
    scores = {}
    for table in declared_tables().values():
        matched = _matches(table, extract.headings)
        required = table.required_beside(matched)
        has_required = sum(column in matched for column in required)
        if matched and is_usual_file(table, name):
            scores[table.name] = len(matched) + 2.5
        elif len(matched) > 1 and has_required >= 0.75 * len(required):
            scores[table.name] = len(matched)
    best = [table for table, score in scores.items() if score == max(scores.values())]
    return declared_tables()[best[0]] if len(best) == 1 else None
