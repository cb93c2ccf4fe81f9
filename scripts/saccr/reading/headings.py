"""Finds a table's header row and matches its headings to the declared columns."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from saccr.reading import limits
from saccr.reading.dates import dates_in
from saccr.reading.declarations import Column, Table
from saccr.reading.faults import MISSING_COLUMN, UNKNOWN_COLUMN, Fault, UnreadableError, excerpt
from saccr.reading.names import SPACES, name_key, nearest, word_key
from saccr.reading.words import FALSE_WORDS, TRUE_WORDS

Row = Sequence[str]

_UNIT = re.compile("[%‰$£€¥]")
_RULE = re.compile(r"[-=_+:|*\s\u2500-\u257f]*")
_STROKE = re.compile(r"--|==|__|[\u2500-\u257f]")
_NUMBER = re.compile(r"[-+(]?[\d.,' ]+[)%]?")
# A header that lacks more than this is in other words than ours, which is one fault.
_FEW_COLUMNS = 2


@dataclass(frozen=True)
class Header:
    table: Table
    headings: Row
    positions: dict[str, int]

    @cached_property
    def required_names(self) -> list[str]:
        """The columns that every row under it must fill."""
        return self.table.required_beside(self.positions)

    @cached_property
    def probe(self) -> int:
        """The position of a cell that every row of data fills, with few values if possible."""
        required = [name for name in self.required_names if name in self.positions]
        required.sort(key=lambda name: self.table.columns[name].type not in ("choice", "currency"))
        return self.positions[required[0]] if required else 0

    @cached_property
    def named_width(self) -> int:
        """Its width without trailing separators."""
        return max((i + 1 for i, name in enumerate(self.headings) if name.strip(SPACES)), default=0)

    def column_at(self, position: int) -> Column | None:
        is_inside = position < len(self.headings)
        return self.table.column_for(self.headings[position]) if is_inside else None

    def shown(self, name: str) -> str:
        """A column as a message names it."""
        return name

    def is_repeated_by(self, row: Row) -> bool:
        if self.probe < len(row) and not self.table.column_for(row[self.probe]):
            return False
        return len(known_names(self.table, row)) >= max(2, len(self.positions) / 2)

    @cached_property
    def missing(self) -> dict[str, str]:
        """Each column that is needed and absent, with the names that would serve."""
        missing = {}
        for column in self.table.columns.values():
            either = [column.name, *column.stand_ins]
            is_needed = column.required or column.required_unless
            if is_needed and not any(name in self.positions for name in either):
                missing[column.name] = " or ".join(either)
        return missing

    @property
    def is_foreign(self) -> bool:
        return not self.positions or len(self.missing) > _FEW_COLUMNS

    @property
    def can_be_checked(self) -> bool:
        """Whether the checks could say anything of use about the rows under it."""
        lacks_an_id = any(self.table.columns[name].type == "id" for name in self.missing)
        return not (self.is_foreign or lacks_an_id)

    def missing_columns(self, origin: str) -> list[Fault]:
        found = excerpt(", ".join(h.strip(SPACES) for h in self.headings if h.strip(SPACES)), 400)
        if self.is_foreign:
            wanted = ", ".join(self.missing.values())
            detail = (
                f"{origin} lacks the required columns {wanted}. Its headings are {found}. "
                "Rename those that hold these columns, and add the rest."
            )
            return [Fault(MISSING_COLUMN, detail, self.table.name, None, None, wanted, found)]
        return [
            Fault(
                MISSING_COLUMN,
                f"{origin} has no column {wanted}. Add it, or correct its heading. "
                f"The headings are {found}.",
                self.table.name,
                field_name=name,
                expected_value=wanted,
            )
            for name, wanted in self.missing.items()
        ]

    def unknown_columns(self, origin: str, unnamed: Sequence[int]) -> list[Fault]:
        """Warns of each heading that is no column, and each position with values but no heading."""
        faults = []
        for position, heading in enumerate(self.headings):
            if position in unnamed:
                name = f"column {position + 1}"
                detail = f"{origin} has values but no heading in {name}, so it is not read."
                faults.append(Fault(UNKNOWN_COLUMN, detail, self.table.name, field_name=name))
            elif heading.strip(SPACES) and position not in self.positions.values():
                name, near = excerpt(heading), nearest(heading, self.table.columns)
                detail = (
                    f"{origin} has a column {name}, which is unknown and not read. "
                    f"The nearest known column is {near}."
                )
                faults.append(
                    Fault(UNKNOWN_COLUMN, detail, self.table.name, None, name, near, name)
                )
        return faults


def is_blank(row: Row) -> bool:
    return not "".join(row).strip(SPACES)


def is_rule(row: Row) -> bool:
    """A line of dashes, as database tools draw under a header."""
    text = "".join(row)
    return bool(_RULE.fullmatch(text) and _STROKE.search(text))


def known_names(table: Table, row: Row) -> set[str]:
    return {column.name for cell in row if cell and (column := table.column_for(cell))}


def names_required_columns(table: Table, row: Row) -> bool:
    return table.is_header(known_names(table, row))


def match_headings(table: Table, headings: Row, line: int | None = None) -> Header:
    if len(headings) > limits.COLUMNS:
        raise UnreadableError(
            f"has more than the limit of {limits.COLUMNS:,} columns. Remove the unused ones.", line
        )
    seen: dict[str, int] = {}
    positions = {}
    for position, heading in enumerate(headings):
        column = table.column_for(heading)
        if not (column or table.is_declared):
            continue
        key = column.name if column else heading.strip(SPACES).casefold()
        if key and seen.setdefault(key, position) != position:
            raise UnreadableError(
                f"repeats the heading {excerpt(heading)}, in columns {seen[key] + 1} and "
                f"{position + 1}. Remove or rename one.",
                line,
                heading,
            )
        is_number = table.is_declared and column and column.sql_type == "double"
        if is_number and (unit := _UNIT.search(heading)):
            raise UnreadableError(
                f"has {unit[0]} in the heading {excerpt(heading)}, but a heading gives no unit. "
                "Remove it. Write a rate as 0.005 or 0.5%, and a currency in its own column.",
                line,
                heading,
            )
        if column:
            positions[column.name] = position
    return Header(table, headings, positions)


def find_header(table: Table, top: Sequence[Row]) -> tuple[int, Header]:
    """The header's line number and columns, given a file's first lines. Above it are titles."""
    index = next((i for i, row in enumerate(top) if names_required_columns(table, row)), None)
    if index is None:
        index = _likeliest_header(table, top)
    header = match_headings(table, top[index], index + 1)
    _refuse_data_above(header, top[:index])
    return index + 1, header


def _likeliest_header(table: Table, top: Sequence[Row]) -> int:
    """The row with most known names or, in a bank's own words, the first of the table's width."""
    widths = {
        index: sum(bool(cell.strip(SPACES)) for cell in row)
        for index, row in enumerate(top)
        if not (is_blank(row) or is_rule(row))
    }
    if not widths:
        raise UnreadableError("is empty. A table with no rows still needs its header row.")
    # HDR|CPTY|20260930 holds a word that could pass for a heading.
    widths = {i: width for i, width in widths.items() if not _opens_a_batch(top[i])} or widths
    wide = [index for index, width in widths.items() if width > max(widths.values()) / 2]
    known = {index: len(known_names(table, top[index])) for index in widths}
    # One known word in a short line, such as "Currency: GBP", is a title.
    best = max(widths, key=lambda index: known[index] if known[index] > 1 or index in wide else 0)
    if known[best] > 1 or (known[best] and best in wide):
        return best
    for index in wide:
        is_widest = widths[index] >= max(widths[i] for i in wide if i >= index)
        if widths[index] > 1 and is_widest and not any(map(_is_value, top[index])):
            return index
    raise UnreadableError(
        f"has no header row in its first {limits.TITLE_ROWS} lines. Add one that names the "
        f"columns, such as {', '.join(table.required_names)}.",
        value=",".join(top[wide[0]]),
    )


def _is_value(cell: str) -> bool:
    text = cell.strip(SPACES).lower()
    return bool(text in (*TRUE_WORDS, *FALSE_WORDS) or _NUMBER.fullmatch(text) or dates_in(text))


def _refuse_data_above(header: Header, above: Sequence[Row]) -> None:
    """Sorting a sheet with its header puts data above it, which must not pass for a title."""
    needed = {header.positions[n] for n in header.required_names if n in header.positions}
    for index, row in enumerate(above):
        filled = {position for position, cell in enumerate(row) if cell.strip(SPACES)}
        is_half_filled = len(filled & needed) >= max(2, len(needed) / 2)
        if is_rule(row) or not (is_half_filled and (filled >= needed or _has_choice(header, row))):
            continue
        if _opens_a_batch(row) and not _has_choice(header, row):
            continue
        # "Run date, 30 Sep" fills both columns of a table that requires only two.
        is_set_apart = row[min(filled)].rstrip().endswith(":") or any(map(is_blank, above[index:]))
        if not (len(needed) <= 2 and is_set_apart):
            raise UnreadableError(
                f"looks like data but stands above the header on line {len(above) + 1}. "
                "Move it below the header, or delete it if it is a title.",
                index + 1,
                ",".join(row),
            )


def _opens_a_batch(row: Row) -> bool:
    """A batch job opens its file with a line such as HDR|TRADES|20260930."""
    is_marked = name_key(row[0]) in ("h", "hdr", "header", "asat", "asof", "cob", "reportingdate")
    return is_marked and bool(dates_in(" ".join(row)))


def _has_choice(header: Header, row: Row) -> bool:
    """Whether a required column holds one of its own words, such as `fx` under asset_class."""
    for name, position in header.positions.items():
        column = header.table.columns[name]
        if column.required and position < len(row):
            words = {word_key(w) for word, more in column.allowed.items() for w in (word, *more)}
            if word_key(row[position].strip(SPACES)) in words:
                return True
    return False
