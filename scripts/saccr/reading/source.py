"""A table as Parquet: the user's own file, or the staged cells of a text file or sheet."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from saccr.common.sql import file_literal
from saccr.reading import limits
from saccr.reading.closing import Closing
from saccr.reading.declarations import Table
from saccr.reading.faults import Fault, UnreadableError
from saccr.reading.headings import Header, match_headings

LINE = "source_line"
_BATCH_ROWS = 131_072


@dataclass(frozen=True)
class Source:
    header: Header
    parts: Sequence[Path]
    footers: Sequence[pq.FileMetaData]
    schema: pa.Schema
    positions: dict[str, int]
    is_staged: bool = False
    unnamed: Sequence[int] = ()
    separator: str | None = None
    faults: Sequence[Fault] = ()
    # What makes the file unfit without keeping the reader from going on.
    problems: Sequence[UnreadableError] = ()
    closing: Sequence[Closing] = ()
    # Under a mapping: the file in its own headings, which its control totals speak of.
    original: "Source | None" = None
    # Under a mapping: the SQL that scales a column, with {} for its number.
    adjustments: Mapping[str, str] = field(default_factory=dict)

    @property
    def row_count(self) -> int:
        return sum(footer.num_rows for footer in self.footers)

    @property
    def from_sql(self) -> str:
        # Columns go by position, so that no heading ever reaches the SQL.
        files = ", ".join(map(file_literal, self.parts))
        aliases = ", ".join(f"c{position}" for position in range(len(self.schema)))
        # Parquet's minimum and maximum leave NaN out, and DuckDB would drop checks on their word.
        options = "hive_partitioning = false, can_have_nan = true"
        return f"read_parquet([{files}], {options}) as stored ({aliases})"

    @property
    def line_sql(self) -> str:
        if self.is_staged:
            return f"stored.c{len(self.schema) - 1}"
        starts = list(accumulate((footer.num_rows for footer in self.footers[:-1]), initial=1))
        start = f"{starts}[cast(stored.file_index as bigint) + 1]" if len(starts) > 1 else "1"
        return f"stored.file_row_number + {start}"

    def column_sql(self, name: str) -> str:
        column = f"stored.c{self.positions[name]}"
        return f"decode({column})" if _is_bytes(self._field(name).type) else column

    def type_of(self, name: str) -> pa.DataType:
        kind = self._field(name).type
        kind = kind.value_type if pa.types.is_dictionary(kind) else kind
        is_text = kind in (pa.string(), pa.large_string(), pa.string_view()) or _is_bytes(kind)
        return pa.string() if is_text else kind

    def chunks(self, name: str, *, has_few_values: bool = False) -> Iterator[pa.Array]:
        """Every value of a column at least once. Few values are read off the file's dictionary."""
        heading, kind = self._field(name).name, self.type_of(name)
        for chunk in self._read(heading, as_dictionary=has_few_values and kind == pa.string()):
            if not pa.types.is_dictionary(chunk.type):
                yield chunk.cast(kind)
            elif self.header.table.columns[name].type in ("date", "number", "integer"):
                # An entry that no row uses must not settle the column's format.
                yield chunk.dictionary.take(pc.unique(chunk.indices).drop_null()).cast(kind)
            else:
                yield chunk.dictionary.cast(kind)

    def line_of(self, name: str, start: str) -> int | None:
        """The first line whose cell starts with this text, for a message."""
        passed = 0
        for chunk in self._read(self._field(name).name):
            index: int = pc.index(pc.starts_with(chunk.cast(pa.string()), start), True).as_py()
            if index >= 0 and self.is_staged:
                return int(pa.chunked_array(self._read(LINE))[passed + index].as_py())
            if index >= 0:
                return passed + index + 1
            passed += len(chunk)
        return None

    def _field(self, name: str) -> pa.Field:
        return self.schema.field(self.positions[name])

    def _read(self, heading: str, *, as_dictionary: bool = False) -> Iterator[pa.Array]:
        dictionaries = [heading] if as_dictionary else None
        for part, footer in zip(self.parts, self.footers, strict=True):
            with (
                part.open("rb") as stream,
                pq.ParquetFile(
                    stream, metadata=footer, read_dictionary=dictionaries, pre_buffer=False
                ) as file,
            ):
                for batch in file.iter_batches(_BATCH_ROWS, columns=[heading], use_threads=False):
                    yield batch.column(0)


def _is_bytes(kind: pa.DataType) -> bool:
    return kind in (pa.binary(), pa.large_binary())


def read_footer(path: Path) -> pq.FileMetaData:
    with path.open("rb") as stream:
        try:
            return pq.read_metadata(stream)
        except (pa.ArrowException, OSError) as error:
            raise UnreadableError(
                "is cut off, damaged or no Parquet file. Export or copy it again."
            ) from error


def open_parquet(table: Table, parts: Sequence[Path]) -> Source:
    footers = [read_footer(part) for part in parts]
    schema, *others = (footer.schema.to_arrow_schema() for footer in footers)
    if any((other.names, other.types) != (schema.names, schema.types) for other in others):
        raise UnreadableError("has parts whose columns differ. Export it again, in one go.")
    header = match_headings(table, schema.names)
    source = Source(header, parts, footers, schema, header.positions)
    if source.row_count > limits.PARQUET_ROWS:
        raise UnreadableError(
            f"has more than the limit of {limits.PARQUET_ROWS:,} rows. Split the book."
        )
    return source
