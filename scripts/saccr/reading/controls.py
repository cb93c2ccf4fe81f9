"""Holds the counts and totals that a file states against the rows that were read."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache

import duckdb

from saccr.common.sql import literal
from saccr.reading.closing import Closing, Figure
from saccr.reading.columns import Conversion
from saccr.reading.faults import CONTROL_TOTAL, Fault, excerpt
from saccr.reading.numbers import number_sql
from saccr.reading.source import Source

_MARKS = {"point": "[.]", "comma": ","}
_WHOLE = re.compile(r"\+?(?:\d{1,30}|\d{1,3}(?:[,.' ]\d{3}){1,5})")


@dataclass(frozen=True)
class _Sum:
    value: float
    # How far rounding each row can have moved it.
    slack: float


def control_faults(
    source: Source, origin: str, conversions: Mapping[str, Conversion]
) -> Iterator[Fault]:
    table = source.header.table
    numbers = [name for name in source.positions if table.columns[name].sql_type == "double"]

    @cache
    def sum_of(name: str) -> _Sum:
        return _sum(source, name, conversions[name]) if source.row_count else _Sum(0, 0)

    def is_sum(figure: Figure, name: str) -> bool:
        # A column whose format is open has stopped the run already.
        if source.row_count and name not in conversions:
            return True
        found = sum_of(name)
        # A wrong count must not pass as a rounded sum.
        slack = 0 if figure.column is None and _WHOLE.fullmatch(figure.text) else found.slack
        return any(abs(value - found.value) <= slack + half for value, half in _readings(figure))

    def is_count(figure: Figure) -> bool:
        is_whole = _WHOLE.fullmatch(figure.text)
        return bool(is_whole) and int(re.sub(r"\D", "", figure.text)) == source.row_count

    def fault(closing: Closing, figure: Figure, problem: str, found: str) -> Fault:
        detail = (
            f"{origin}, line {closing.line}, {problem}. Rows may be missing or doubled: export the "
            "file again. If the line is no control total of these rows, delete it."
        )
        line = str(closing.line)
        return Fault(CONTROL_TOTAL, detail, table.name, line, figure.column, figure.text, found)

    count = str(source.row_count)
    for closing in source.closing:
        says = f'says "{excerpt(closing.text)}", but the file has {count} row(s) of data'
        if closing.states_count and not any(map(is_count, closing.figures)):
            yield fault(closing, closing.figures[0], says, count)
            continue
        for figure in closing.figures:
            if figure.column and not is_sum(figure, figure.column):
                found = f"{sum_of(figure.column).value:.15g}"
                stated = figure.text.removesuffix("e0")
                problem = f"totals {figure.column} as {stated}, but the rows add up to {found}"
                yield fault(closing, Figure(stated, figure.column), problem, found)
            elif not (figure.column or is_count(figure) or any(is_sum(figure, n) for n in numbers)):
                yield fault(
                    closing, figure, f"{says}, and no column adds up to {figure.text}", count
                )


def _half_unit_sql(text: str, mark: str) -> str:
    """Half of the last place that is written."""
    places = f"length(regexp_extract({text}, '{mark}([0-9]*)', 1))"
    exponent = f"coalesce(try_cast(regexp_extract({text}, '[eE](-[0-9]+)', 1) as double), 0)"
    return f"0.5 * pow(10, {exponent} - {places} - if(contains({text}, '%'), 2, 0))"


def _sum(source: Source, name: str, conversion: Conversion) -> _Sum:
    half_unit = _half_unit_sql(source.column_sql(name), _MARKS[conversion.mark])
    with duckdb.connect() as connection:
        ((total, size, count, half),) = connection.execute(
            f"select fsum(x), fsum(abs(x)), count(*), min(half) from (select {conversion.value} "
            f"as x, {half_unit} as half from {source.from_sql}) where abs(x) < 1e100"
        ).fetchall()
    if not count:
        return _Sum(0, 0)
    # Roundings mostly cancel: 4 * sqrt(n) half units are seven standard deviations of their sum.
    return _Sum(total, half * min(count, 4 * math.sqrt(count)) + 1e-13 * size)


def _readings(figure: Figure) -> list[tuple[float, float]]:
    """Its value and rounding under each decimal mark, as rows of whole numbers settle none."""
    text = literal(re.sub("[£$€¥] ?", "", figure.text))
    query = " union all ".join(
        f"select {number_sql(text, choice)}, {_half_unit_sql(text, mark)}"
        for choice, mark in _MARKS.items()
    )
    with duckdb.connect() as connection:
        return [row for row in connection.execute(query).fetchall() if row[0] is not None]
