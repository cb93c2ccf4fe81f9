"""Stages the cells of a text file or sheet as Parquet text, so that all forms are typed alike."""

from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import islice
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from saccr.reading.faults import UnreadableError
from saccr.reading.headings import Header, Row, is_blank
from saccr.reading.names import SPACES
from saccr.reading.source import LINE, Source, read_footer

# The line numbers of some rows, and their cells column by column, with null for an empty one.
Block = tuple[pa.Array, Sequence[pa.Array | pa.ChunkedArray]]

_BLOCK_CELLS = 250_000
_FEW_VALUES = ("choice", "currency", "date", "flag", "rating", "text")


def blocks_of(header: Header, rows: Iterable[tuple[int, Row]]) -> Iterator[Block]:
    data = _data_rows(header, rows)
    while block := list(islice(data, _BLOCK_CELLS // len(header.headings))):
        lines, cells = zip(*block, strict=True)
        columns = [pa.array(column, pa.string()) for column in zip(*cells, strict=True)]
        yield pa.array(lines), [pc.if_else(pc.equal(c, ""), None, c) for c in columns]


def _data_rows(header: Header, rows: Iterable[tuple[int, Row]]) -> Iterator[tuple[int, Row]]:
    width = len(header.headings)
    for line, row in rows:
        if is_blank(row):
            continue
        if header.is_repeated_by(row):
            raise UnreadableError(
                "repeats the header, as when two files are joined. Keep one header row.",
                line,
                ",".join(row),
            )
        if len(row) != width:
            cause = (
                "Put quotes around a value that holds the separator."
                if len(row) > width
                else "The row is ragged or the file is cut off: complete it, or export it again."
            )
            raise UnreadableError(
                f"has {len(row)} field(s) where the header has {width}. {cause}",
                line,
                ",".join(row),
            )
        yield line, row


def stage(header: Header, blocks: Iterable[Block], target: Path) -> Source:
    names = list(header.positions)
    schema = pa.schema([*((name, pa.string()) for name in names), (LINE, pa.int64())])
    repetitive = [name for name in names if header.table.columns[name].type in _FEW_VALUES]
    headless = [i for i, heading in enumerate(header.headings) if not heading.strip(SPACES)]
    unnamed: set[int] = set()
    with (
        target.open("wb") as stream,
        pq.ParquetWriter(
            stream, schema, compression="none", use_dictionary=repetitive, write_statistics=False
        ) as writer,
        ThreadPoolExecutor(1) as background,
    ):
        # One block is written while the next is parsed.
        written = background.submit(lambda: None)
        for lines, columns in blocks:
            known = [columns[position] for position in header.positions.values()]
            written.result()
            written = background.submit(
                writer.write_table, pa.table([*known, lines], schema=schema)
            )
            unnamed.update(i for i in headless if _has_text(columns[i]))
        written.result()
    positions = {name: position for position, name in enumerate(names)}
    return Source(header, [target], [read_footer(target)], schema, positions, True, sorted(unnamed))


def _has_text(column: pa.Array | pa.ChunkedArray) -> bool:
    return bool(pc.any(pc.not_equal(pc.utf8_trim(column, SPACES), "")).as_py())
