"""Stages the cells of a text file or sheet as Parquet text, so that all forms are typed alike."""

from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import islice
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from saccr.reading import limits
from saccr.reading.closing import Closing, as_closing, controls_in_titles
from saccr.reading.faults import UnreadableError
from saccr.reading.headings import Header, Row, is_blank, is_rule
from saccr.reading.names import SPACES
from saccr.reading.options import ReadOptions
from saccr.reading.source import LINE, Source, read_footer
from saccr.reading.titles import stated_problems, unit_stated

# The line numbers of some rows, and their cells column by column, with null for an empty one.
Block = tuple[pa.Array, Sequence[pa.Array | pa.ChunkedArray]]

_BLOCK_CELLS = 250_000
_FEW_VALUES = ("choice", "currency", "date", "flag", "rating", "text")


class Body:
    """The lines under a header. Reading them sets aside those that close the file or are ragged."""

    def __init__(self, header: Header, width: int | None = None) -> None:
        self.header = header
        # Differs from the header's where only one of the two has trailing separators.
        self.width = width or len(header.headings)
        self.closing: list[Closing] = []
        self.problems: list[UnreadableError] = []

    def blocks(self, rows: Iterable[tuple[int, Row]]) -> Iterator[Block]:
        data = (row for row in self._before_closing(rows) if self._is_whole(*row))
        while block := list(islice(data, max(_BLOCK_CELLS // self.width, 1))):
            lines, cells = zip(*block, strict=True)
            columns = [pa.array(column, pa.string()) for column in zip(*cells, strict=True)]
            yield pa.array(lines), [pc.if_else(pc.equal(c, ""), None, c) for c in columns]

    def _before_closing(self, rows: Iterable[tuple[int, Row]]) -> Iterator[tuple[int, Row]]:
        last: deque[tuple[int, Row]] = deque()
        for line, row in rows:
            if len(self.problems) >= limits.RAGGED_ROWS_LISTED:
                return
            if not (is_blank(row) or is_rule(row)):
                last.append((line, row))
            if len(last) > limits.CLOSING_ROWS:
                yield last.popleft()
        while last:
            line, row = last[-1]
            is_remark = sum(bool(cell.strip(SPACES)) for cell in row) == 1
            closing = as_closing(self.header, line, row)
            if (closing or is_remark) and (unit := unit_stated(row, line)):
                self.problems.append(unit)
            elif closing:
                self.closing.insert(0, closing)
            else:
                break
            last.pop()
        yield from last

    def _is_whole(self, line: int, row: Row) -> bool:
        if self.header.is_repeated_by(row):
            raise UnreadableError(
                "repeats the header, as when two files are joined. Keep one header row.",
                line,
                ",".join(row),
            )
        headed = len(self.header.headings)
        if len(row) == self.width and (self.width <= headed or is_blank(row[headed:])):
            return True
        width, model = (
            (headed, "the header")
            if self.width in (headed, len(row))
            else (self.width, "the first row")
        )
        cause = (
            "Put quotes around a value that holds the separator."
            if len(row) > width
            else "The row is ragged or the file is cut off: complete it, or export it again."
        )
        if len(self.problems) < limits.RAGGED_ROWS_LISTED:
            problem = f"has {len(row)} field(s) where {model} has {width}. {cause}"
            self.problems.append(UnreadableError(problem, line, ",".join(row)))
        return False


def stage(
    titles: Sequence[Row], body: Body, blocks: Iterable[Block], options: ReadOptions, target: Path
) -> Source:
    header = body.header
    names = list(header.positions)
    stored = {name: f"c{position}" for position, name in enumerate(names)}
    schema = pa.schema([*((stored[name], pa.string()) for name in names), (LINE, pa.int64())])
    repetitive = [stored[name] for name in names if header.table.columns[name].type in _FEW_VALUES]
    headless = [
        i for i, heading in enumerate(header.headings[: body.width]) if not heading.strip(SPACES)
    ]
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
        for lines, columns in blocks if names else ():
            known = [columns[position] for position in header.positions.values()]
            written.result()
            written = background.submit(
                writer.write_table, pa.table([*known, lines], schema=schema)
            )
            unnamed.update(i for i in headless if _has_text(columns[i]))
        written.result()
    positions = {name: position for position, name in enumerate(names)}
    return Source(
        header,
        [target],
        [read_footer(target)],
        schema,
        positions,
        is_staged=True,
        unnamed=sorted(unnamed),
        problems=[*stated_problems(titles, body.closing, options), *body.problems],
        closing=[*controls_in_titles(header, titles, body.closing), *body.closing],
    )


def _has_text(column: pa.Array | pa.ChunkedArray) -> bool:
    return bool(pc.any(pc.not_equal(pc.utf8_trim(column, SPACES), "")).as_py())
