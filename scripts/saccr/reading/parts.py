"""Reads a table that may lie in several files or sheets, under a mapping or without."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from tempfile import mkdtemp

from saccr.reading.declarations import Table
from saccr.reading.discovery import Location
from saccr.reading.mapping.opening import open_mapped
from saccr.reading.mapping.rules import BookMapping
from saccr.reading.options import ReadOptions
from saccr.reading.tables import ReadTable, empty_table, open_source, read_table


def read_part(
    table: Table,
    location: Location,
    options: ReadOptions,
    mapping: BookMapping | None,
    scratch: Path,
    book_has_decimal_commas: bool = False,
) -> ReadTable:
    rule = mapping.tables.get(table.name) if mapping else None
    opener = partial(open_mapped, rule) if rule else open_source
    own_scratch = Path(mkdtemp(dir=scratch))
    return read_table(table, location, options, own_scratch, book_has_decimal_commas, opener)


def joined(table: Table, parts: Sequence[ReadTable]) -> ReadTable:
    if len(parts) == 1:
        return parts[0]
    faults = list(dict.fromkeys(fault for part in parts for fault in part.faults))
    empty = empty_table(table).sql
    # With a part lost, every reference to its rows would be reported too.
    if not parts or any(part.row_count is None and part.sql == empty for part in parts):
        return ReadTable(empty, faults=faults)
    counts = [part.row_count for part in parts if part.row_count is not None]
    return ReadTable(
        "\nunion all\n".join(f"(\n{part.sql}\n)" for part in parts),
        materialize=any(part.materialize for part in parts),
        is_staged=any(part.is_staged for part in parts),
        row_count=sum(counts) if len(counts) == len(parts) else None,
        faults=faults,
    )
