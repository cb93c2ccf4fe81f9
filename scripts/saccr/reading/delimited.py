"""Reads CSV and its kin. Arrow parses a regular file; any other goes row by row through `csv`."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import reduce
from itertools import islice
from pathlib import Path
from typing import TextIO

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv as arrow_csv

from saccr.reading import limits
from saccr.reading.closing import as_closing
from saccr.reading.declarations import Table
from saccr.reading.encoding import detect_encoding
from saccr.reading.faults import UnreadableError
from saccr.reading.headings import (
    Header,
    Row,
    find_header,
    is_blank,
    is_rule,
    known_names,
    names_required_columns,
)
from saccr.reading.names import name_key
from saccr.reading.options import ReadOptions
from saccr.reading.source import Source
from saccr.reading.staging import Block, Body, stage

SEPARATORS = ",;\t|"
_BLOCK_CHARACTERS = 2**22


class _IrregularError(Exception):
    """The file has something that only the row-by-row reader can judge and place."""


def open_delimited(table: Table, path: Path, options: ReadOptions, target: Path) -> Source:
    if path.stat().st_size > limits.TEXT_FILE_BYTES:
        raise UnreadableError(
            f"is larger than the limit of {limits.TEXT_FILE_BYTES // limits.GIB} GiB for text. "
            "Save it as Parquet."
        )
    with path.open(encoding=detect_encoding(path, options.encoding)) as stream:
        top = list(islice(_lines(stream, 0), limits.TITLE_ROWS))
        separator = _find_separator(table, top)
        rows = _top_rows(table, top, separator)
        line, header = find_header(table, rows)
        titles, width = rows[: line - 1], _width(header, stream, line, separator)
        start = line + (line < len(rows) and is_rule(rows[line]))
        try:
            body = Body(header, width)
            blocks = _regular_blocks(body, _after(stream, start), start, separator)
            source = stage(titles, body, blocks, options, target)
        except _IrregularError:
            body = Body(header, width)
            lines = _rows(_after(stream, start), start, separator, len(header.headings))
            source = stage(titles, body, body.blocks(lines), options, target)
    if not top[line - 1].endswith("\n") and header.missing_columns(path.name):
        raise UnreadableError("is cut off inside its header. Export it again.", line, top[line - 1])
    return replace(source, separator=separator)


def top_of_text(table: Table, path: Path, options: ReadOptions) -> list[Row]:
    with path.open(encoding=detect_encoding(path, options.encoding)) as stream:
        top = list(islice(_lines(stream, 0), limits.TITLE_ROWS))
    return _top_rows(table, top, _find_separator(table, top))


def _lines(stream: TextIO, line: int) -> Iterator[str]:
    while text := stream.readline(limits.LINE_CHARACTERS + 1):
        line += 1
        if len(text) > limits.LINE_CHARACTERS:
            raise UnreadableError(
                f"is longer than the limit of {limits.LINE_CHARACTERS:,} characters. "
                "Check that the file is a table with one row a line.",
                line,
                text,
            )
        yield text


def _after(stream: TextIO, line: int) -> TextIO:
    stream.seek(0)
    for _ in range(line):
        stream.readline()
    return stream


def _split(text: str, separator: str) -> Row:
    return next(csv.reader([text.strip("\ufeff\n")], delimiter=separator, skipinitialspace=True))


def _top_rows(table: Table, top: list[str], separator: str) -> list[Row]:
    """A row for each line. A header whose cells wrap over several lines stands on its last."""
    rows = [_split(text, separator) for text in top]
    for index, text in enumerate(top):
        if text.count('"') % 2:
            reader = csv.reader(top[index:], delimiter=separator, strict=True)
            with suppress(csv.Error):
                row = next(reader)
                swallows = any("\n" in cell and separator in cell for cell in row)
                if names_required_columns(table, row) and not swallows:
                    return [*rows[:index], *[[]] * (reader.line_num - 1), row]
        if names_required_columns(table, rows[index]):
            break
    return rows


def _find_separator(table: Table, top: list[str]) -> str:
    def fit(separator: str) -> tuple[int, int]:
        rows = [_split(text, separator) for text in top if separator in text]
        known = max((len(known_names(table, row)) for row in rows), default=0)
        return known, 0 if known else sum(map(len, rows))

    return max(SEPARATORS, key=fit)


def _is_no_data(header: Header, row: Row) -> bool:
    return is_blank(row) or is_rule(row) or as_closing(header, 0, row) is not None


def _width(header: Header, stream: TextIO, line: int, separator: str) -> int:
    """The header or the rows may end in separators. The first row sets the width for the rest,
    since a row that is wider than the others has had its values shifted."""
    headed = len(header.headings)
    rows = (row for _, row in _rows(_after(stream, line), line, separator, headed))
    first = next((row for row in rows if not _is_no_data(header, row)), header.headings)
    fits = header.named_width <= len(first) <= limits.COLUMNS and is_blank(first[headed:])
    return len(first) if fits else headed


def _closing_start(header: Header, text: str, separator: str) -> int:
    """Where the last lines start that hold no data."""
    end = len(text)
    for _ in range(limits.TITLE_ROWS):
        start = text.rfind("\n", 0, max(end - 1, 0)) + 1
        if not end or end - start > limits.LINE_CHARACTERS:
            break
        if not _is_no_data(header, _split(text[start:end], separator)):
            break
        end = start
    else:
        raise _IrregularError
    return end


def _regular_blocks(body: Body, stream: TextIO, line: int, separator: str) -> Iterator[Block]:
    """Blocks of a file in which each line but the closing ones is empty or a well-formed row."""
    header, held = body.header, ""
    names = [str(position) for position in range(body.width)]
    options = (
        arrow_csv.ReadOptions(column_names=names),
        arrow_csv.ParseOptions(delimiter=separator),
        arrow_csv.ConvertOptions(
            column_types=dict.fromkeys(names, pa.string()),
            null_values=[""],
            strings_can_be_null=True,
            check_utf8=False,
        ),
    )
    # Arrow forgives stray quotes, and could swallow a row with one.
    field = rf'(?:"(?:[^"\n]|"")*"|[^"\n{separator}]*)'
    well_quoted = rf"\A{field}(?:[\n{separator}]{field})*\z"
    while text := stream.read(_BLOCK_CHARACTERS) + stream.readline(limits.LINE_CHARACTERS):
        text = held + text
        start = _closing_start(header, text, separator)
        data, held = text[:start].encode(), text[start:]
        if not data:
            continue
        ends = np.flatnonzero(np.frombuffer(data, np.uint8) == ord("\n"))
        lengths = np.diff(ends, prepend=-1, append=len(data)) - 1
        if lengths.max() >= limits.LINE_CHARACTERS:
            raise _IrregularError
        if b'"' in data and not pc.match_substring_regex(pa.scalar(data), well_quoted).as_py():
            raise _IrregularError
        try:
            cells = arrow_csv.read_csv(pa.BufferReader(data), *options)
        except pa.ArrowInvalid as error:
            raise _IrregularError from error
        lines = pa.array(np.flatnonzero(lengths) + line + 1)
        if len(cells) != len(lines):
            raise _IrregularError
        if cells.column(header.probe).null_count:
            is_filled = reduce(pc.or_, map(pc.is_valid, cells.columns)).combine_chunks()
            cells, lines = cells.filter(is_filled), lines.filter(is_filled)
        has_spare = any(c.null_count < len(c) for c in cells.columns[len(header.headings) :])
        if has_spare or _may_be_no_data(header, cells.column(header.probe)):
            raise _IrregularError
        yield lines, cells.columns
        line += len(ends)
    yield from body.blocks(_rows(io.StringIO(held), line, separator, len(header.headings)))


def _may_be_no_data(header: Header, probe: pa.ChunkedArray) -> bool:
    """Whether a row may be only spaces, a rule or a second header, judging by one cell."""
    cells = pc.unique(probe)
    wordy = cells.filter(pc.match_substring_regex(cells, r"^\D*$")).to_pylist()
    return bool(probe.null_count) or any(
        not name_key(cell) or header.table.column_for(cell) for cell in wordy
    )


def _rows(stream: TextIO, skipped: int, separator: str, width: int) -> Iterator[tuple[int, Row]]:
    space_after_quote = re.compile(rf'" +(?=[\n{separator}]|$)')
    lines = (
        space_after_quote.sub('"', text) if '" ' in text else text
        for text in _lines(stream, skipped)
    )
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
    line = skipped + 1
    try:
        for row in reader:
            following = skipped + reader.line_num + 1
            if following > line + 1 and _swallows_a_row(row, separator, width):
                raise _stray_quote(line)
            yield line, row
            line = following
    except csv.Error as error:
        raise _stray_quote(line) from error


def _swallows_a_row(row: Row, separator: str, width: int) -> bool:
    """Two stray quotes in one column make a valid cell of all that lies between them."""
    return any("\n" in cell and cell.count(separator) >= width - 1 for cell in row)


def _stray_quote(line: int) -> UnreadableError:
    return UnreadableError(
        "opens a quote that does not close at the end of its value, or the file is cut off. "
        "Close the quote, and write a quote inside a value twice.",
        line,
    )
