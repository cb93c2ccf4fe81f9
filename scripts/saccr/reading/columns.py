"""The cheapest SQL that gives one stored column its declared type, chosen from its values."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from saccr.common.sql import file_literal, literal
from saccr.reading import limits
from saccr.reading.blanks import is_null_word
from saccr.reading.dates import TIME_OF_DAY, DateSurvey, survey_dates
from saccr.reading.declarations import Column
from saccr.reading.faults import UnreadableError
from saccr.reading.names import SPACES
from saccr.reading.numbers import NumberSurvey, number_sql
from saccr.reading.source import Source
from saccr.reading.text import tidy_sql
from saccr.reading.words import word_reader

Stored = str | float
Reading = str | bool | date | None

_LONGEST_CASE = 30


@dataclass(frozen=True)
class Conversion:
    value: str
    may_be_unreadable: bool = False
    join: str | None = None
    is_costly: bool = False
    mark: str = "point"


@dataclass(frozen=True)
class SurveyedDates:
    """Dates that wait for their order, which the whole file bears on."""

    stored: "StoredColumn"
    key: str
    texts: dict[Stored, str]
    survey: DateSurvey

    def convert(self, order: str) -> Conversion:
        dates = self.survey.dates(order)
        readings = {value: dates[text] for value, text in self.texts.items()}
        if all(day and value == day.isoformat() for value, day in readings.items()):
            return Conversion(f"cast({self.key} as date)", is_costly=self.key != self.stored.sql)
        return self.stored.look_up(self.key, self.texts, readings, "null")


def convert_number_text(stored: str, survey: NumberSurvey, mark: str) -> Conversion:
    if survey.is_plain and mark == "point":
        return Conversion(f"{'try_cast' if survey.has_null_words else 'cast'}({stored} as double)")
    return Conversion(number_sql(stored, mark), may_be_unreadable=True, is_costly=True, mark=mark)


@dataclass(frozen=True)
class StoredColumn:
    source: Source
    column: Column
    scratch: Path

    @property
    def sql(self) -> str:
        return self.source.column_sql(self.column.name)

    @property
    def shown(self) -> str:
        return self.source.header.shown(self.column.name)

    @property
    def kind(self) -> pa.DataType:
        return self.source.type_of(self.column.name)

    @property
    def is_number_text(self) -> bool:
        return self.column.sql_type == "double" and self.kind == pa.string()

    def convert(self) -> Conversion | SurveyedDates:
        """For any column but numbers held as text, whose format the whole file bears on."""
        kind, declared, types = self.kind, self.column.type, pa.types
        is_numeric = types.is_integer(kind) or types.is_floating(kind) or types.is_decimal(kind)
        if declared in ("id", "text"):
            if kind == pa.string():
                chunks = self.source.chunks(self.column.name, has_few_values=declared == "text")
                return Conversion(tidy_sql(self.sql, chunks))
            if is_numeric or kind == pa.uuid():
                return self._digits()
        elif (self.column.sql_type == "double" and is_numeric) or (
            (declared, kind) in (("flag", pa.bool_()), ("date", pa.date32()), ("date", pa.date64()))
        ):
            return Conversion(self.sql)
        elif declared == "date" and types.is_timestamp(kind):
            return Conversion(local_time(self.sql, kind.tz), is_costly=kind.tz is not None)
        elif is_numeric or kind == pa.string():
            return self._dates() if declared == "date" else self._words()
        if any(chunk.null_count < len(chunk) for chunk in self.source.chunks(self.column.name)):
            raise UnreadableError(
                f"stores {self.shown} as {kind}, which cannot hold a value of type "
                f"{declared}. Export it as text."
            )
        return Conversion("null")

    def _digits(self) -> Conversion:
        """An id stored as a number: 7.0 is 7, and NaN is how pandas writes a blank."""
        text = f"cast({self.sql} as varchar)"
        if pa.types.is_floating(self.kind):
            exact = 2 ** (53 if self.kind == pa.float64() else 24)
            for chunk in self.source.chunks(self.column.name):
                if (pc.max(pc.abs(chunk.cast(pa.float64()))).as_py() or 0) >= exact:
                    raise UnreadableError(
                        f"stores {self.shown} as floating-point numbers so long that digits "
                        "are lost. Export it as text."
                    )
            text = f"if(isnan({self.sql}), null, {text})"
        elif not pa.types.is_decimal(self.kind):
            return Conversion(text)
        return Conversion(rf"regexp_replace({text}, '\.0+$', '')", is_costly=True)

    def _distinct(self) -> tuple[str, dict[Stored, str]]:
        """The SQL of a key, and its different values with the trimmed text of each."""
        is_text = self.kind == pa.string()
        key = self.sql if is_text else f"cast({self.sql} as double)"
        values = pa.array([], pa.string() if is_text else pa.float64())
        for chunk in self.source.chunks(self.column.name, has_few_values=True):
            if not is_text:
                chunk = chunk.cast(pa.float64(), safe=False)
            elif self.column.type == "date" and pc.any(pc.match_substring(chunk, ":")).as_py():
                key = f"regexp_replace({self.sql}, {literal(TIME_OF_DAY)}, '\\1')"
                chunk = pc.replace_substring_regex(chunk, TIME_OF_DAY, r"\1")
            values = pc.unique(pa.chunked_array([values, chunk]))
            if len(values) > limits.DISTINCT_WORDS:
                raise UnreadableError(
                    f"has more than the limit of {limits.DISTINCT_WORDS:,} different values in "
                    f"{self.shown}. Check that the heading is over the right column."
                )
        return key, {v: _as_text(v, self.column) for v in values.drop_null().to_pylist()}

    def _dates(self) -> SurveyedDates:
        key, texts = self._distinct()
        return SurveyedDates(self, key, texts, survey_dates(dict.fromkeys(texts.values())))

    def _words(self) -> Conversion:
        key, texts = self._distinct()
        read = word_reader(self.column)
        readings = {value: read(text) if text else None for value, text in texts.items()}
        if pa.types.is_integer(self.kind) and readings == texts:
            return Conversion(f"cast({self.sql} as varchar)")
        if self.kind != pa.string() or self.column.type == "flag":
            return self.look_up(key, texts, readings, "null")
        changed = {value: word for value, word in readings.items() if word != value}
        return self.look_up(key, texts, readings if len(changed) > _LONGEST_CASE else changed, key)

    def look_up(
        self, key: str, texts: Mapping[Stored, str], readings: Mapping[Stored, Reading], other: str
    ) -> Conversion:
        has_unreadable = any(texts[value] and read is None for value, read in readings.items())
        if len(readings) <= _LONGEST_CASE and not any("\0" in texts[value] for value in readings):
            branches = " ".join(
                f"when {literal(value if isinstance(value, str) else repr(value))} "
                f"then {literal(read.isoformat() if isinstance(read, date) else read)}"
                for value, read in readings.items()
            )
            case = f"case {key} {branches} else {other} end" if branches else other
            return Conversion(case, has_unreadable)
        alias = f"{self.column.name}_readings"
        path = self.scratch / f"{self.source.header.table.name}.{alias}.parquet"
        with path.open("wb") as stream:
            pq.write_table(pa.table({"key": list(readings), "value": [*readings.values()]}), stream)
        join = f"left join read_parquet({file_literal(path)}) as {alias} on {key} = {alias}.key"
        return Conversion(f"{alias}.value", has_unreadable, join, is_costly=True)


def _as_text(value: Stored, column: Column) -> str:
    if isinstance(value, str):
        text = value.strip(SPACES)
        return "" if is_null_word(text, column.type) else text
    return "" if math.isnan(value) else repr(value).removesuffix(".0")


def local_time(stamp: str, zone: str | None) -> str:
    """A timestamp in the zone that it was stored with, whatever the zone of this machine."""
    if zone is None:
        return stamp
    if offset := re.fullmatch(r"([+-])(\d\d):?(\d\d)", zone):
        minutes = int(offset[2]) * 60 + int(offset[3])
        return f"timezone('UTC', {stamp}) {offset[1]} to_minutes({minutes})"
    return f"timezone({literal(zone)}, {stamp})"
