"""Finds the files and sheets that a mapping names."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fnmatch import fnmatchcase
from pathlib import Path, PurePath

from saccr.reading.archives import zip_members
from saccr.reading.dates import dates_in
from saccr.reading.declarations import Table, declared_tables
from saccr.reading.discovery import (
    NOT_READ,
    Claims,
    Location,
    as_unreadable,
    discover,
    locate_packed,
    parquet_parts,
)
from saccr.reading.faults import MISSING_TABLE, Fault, UnreadableError, excerpt
from saccr.reading.file_names import ending, form_of
from saccr.reading.mapping.rules import BookMapping, TableRule
from saccr.reading.options import ReadOptions, setting_name

# Any other ending, such as .dat or .psv, is taken for text.
_NO_TEXT = ("xls", "xlsb", "ods", "json", "xml", "pdf", "doc", "docx", "7z", "bz2", "tmp")
_WORKBOOKS = ("*.xlsx", "*.xlsm")


def locate_tables(
    book: Path, options: ReadOptions, mapping: BookMapping | None, *, is_partial: bool = False
) -> tuple[dict[str, list[Location]], list[Fault]]:
    """The parts of each table. What the mapping does not place is found by our own names.

    A partial book, such as the additions of a what-if, need not hold every file that is named.
    """
    placed: dict[str, list[Location]] = {}
    faults: list[Fault] = []
    claims = Claims()
    if mapping:
        claims.places.add((mapping.path.resolve(), None))
    for name, rule in mapping.tables.items() if mapping and book.exists() else ():
        if not (rule.files or rule.sheets):
            continue
        table = declared_tables()[name]
        searches: list[tuple[str, ...]] = [(pattern,) for pattern in rule.files]
        try:
            found_by = {
                patterns: list(_parts(book, table, rule, patterns, claims, is_partial))
                for patterns in searches or [_WORKBOOKS]
            }
        except (UnreadableError, OSError) as error:
            detail = f"{rule.place} takes {name} from a file that {as_unreadable(error)}"
            faults.append(Fault(MISSING_TABLE, detail, name))
            claims.tables.add(name)
            continue
        parts = list({(p.path, p.label): p for each in found_by.values() for p in each}.values())
        if is_partial and not parts:
            continue
        claims.tables.add(name)
        refusals = list(_other_days(name, parts, options)) if rule.check_name_date else []
        if not is_partial:
            lacking = [patterns[0] for patterns, found in found_by.items() if not found]
            lacking = lacking if rule.files else []
            # With no file of the name, its sheets are not worth a word.
            sheets = [part.sheet or "" for part in parts]
            lacking = lacking or [f"a sheet {s}" for s in rule.sheets if not matching([s], sheets)]
            refusals += [_not_found(book, name, rule, wanted) for wanted in lacking]
        faults += refusals
        if not refusals:
            placed[name] = parts
    found, others = discover(book, options, claims)
    return {name: [location] for name, location in found.items()} | placed, faults + others


def matching(patterns: Sequence[str], names: Sequence[str]) -> list[str]:
    """A name as it stands wins, since it may hold brackets. Case does not count otherwise."""
    found = []
    for pattern in patterns:
        like = [name for name in names if fnmatchcase(name.casefold(), pattern.casefold())]
        found += [pattern] if pattern in names else like
    return list(dict.fromkeys(found))


def _paths(folder: Path, steps: Sequence[str]) -> Iterator[Path]:
    names = sorted(path.name for path in folder.iterdir() if not path.name.startswith((".", "~$")))
    for path in (folder / name for name in matching(steps[:1], names)):
        if len(steps) > 1 and path.is_dir():
            yield from _paths(path, steps[1:])
        elif len(steps) == 1 and (not path.is_dir() or form_of(path) == "parquet"):
            yield path


def _form(name: PurePath) -> str:
    if ending(name) in _NO_TEXT:
        raise UnreadableError(NOT_READ)
    return form_of(name) or "text"


def locate_file(table: Table, path: Path) -> Location:
    form = _form(path)
    if form in ("gzip", "zip"):
        return locate_packed(table, path)
    return Location(path, form, parquet_parts(path) if path.is_dir() else [path])


def _parts(
    book: Path,
    table: Table,
    rule: TableRule,
    patterns: Sequence[str],
    claims: Claims,
    is_partial: bool,
) -> Iterator[Location]:
    if book.is_dir():
        each = [path for pattern in patterns for path in _paths(book, pattern.split("/"))]
        paths = [path for path in dict.fromkeys(each) if ending(path) not in ("yml", "yaml")]
        if not rule.sheets:
            claims.places.update((path.resolve(), None) for path in paths if _is_one_table(path))
        claims.places.update((p.parent.resolve(), None) for p in paths if p.parent != book)
        files = [locate_file(table, path) for path in paths]
    elif form_of(book) == "zip":
        members = matching([*patterns, *(f"*/{p}" for p in patterns)], zip_members(book))
        claims.places.update((book.resolve(), member) for member in members)
        files = [Location(book, _form(PurePath(m)), [book], None, True, m) for m in members]
    else:
        is_meant = matching(patterns, [book.name]) or (is_partial and rule.sheets)
        files = [locate_file(table, book)] if is_meant else []
    for file in files:
        for part in _sheets_of(file, rule, is_partial):
            if part.sheet and not part.is_packed:
                claims.places.add((part.path.resolve(), part.sheet))
            yield part


def _is_one_table(path: Path) -> bool:
    return form_of(path) != "workbook"


def _sheets_of(file: Location, rule: TableRule, is_partial: bool) -> list[Location]:
    if file.form != "workbook":
        if rule.sheets:
            raise UnreadableError(f"has no sheets: {file.label}. Remove the key sheet.")
        return [file]
    if file.is_packed:
        return [replace(file, sheet=sheet) for sheet in rule.sheets] or [file]
    from saccr.reading import workbook

    sheets = workbook.sheet_names(file.path)
    if rule.sheets:
        chosen = matching(rule.sheets, sheets)
        # One part of several must not be passed over in silence.
        if rule.files and not (chosen or is_partial):
            raise UnreadableError(
                f"has no sheet {' or '.join(rule.sheets)}. "
                f"The sheets of {file.label} are {', '.join(sheets)}."
            )
    else:
        chosen = [sheet for sheet in sheets if not workbook.is_empty(file.path, sheet)]
        if len(chosen) != 1:
            raise UnreadableError(
                f"has the sheets {', '.join(sheets)}. Say which with the key sheet."
            )
    return [replace(file, sheet=sheet) for sheet in chosen]


def _other_days(name: str, parts: Sequence[Location], options: ReadOptions) -> Iterator[Fault]:
    """A pattern matches yesterday's file as readily as today's."""
    for part in parts if options.reporting_day else ():
        days = {day for _, readings in dates_in(part.label, options.date_order) for day in readings}
        if days and options.reporting_day not in days:
            yield UnreadableError(
                f"is dated for another day than the reporting date, {options.reporting_day}. Keep "
                f"only that day's file in the book, or correct {setting_name('reporting_date')}. "
                "If the name holds no reporting date, add `check_name_date: false` to the mapping."
            ).fault(name, part.label)


def _not_found(book: Path, name: str, rule: TableRule, wanted: str) -> Fault:
    held = sorted(path.name for path in book.glob("[!.]*"))
    listing = f" It holds {excerpt(', '.join(held), 400)}." if held else ""
    detail = f"{rule.place} takes {name} from {wanted}, which the book lacks.{listing}"
    return Fault(MISSING_TABLE, detail, name, expected_value=wanted)
