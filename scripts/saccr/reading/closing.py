"""Tells the lines that close a file from its data: end marks, trailers and totals rows.

Such a line holds nothing but figures, dates and the words listed here, which no sound row does.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from saccr.reading.blanks import is_null_word
from saccr.reading.dates import dates_in
from saccr.reading.declarations import Column
from saccr.reading.headings import Header, Row
from saccr.reading.names import SPACES

_END = {"end", "eof", "eod"}
_TOTAL = {"total", "totals", "sum", "summe", "gesamt", "gesamtsumme", "gesamtergebnis", "totaal"}
_COUNT = {"row", "rows", "record", "records", "recs", "lines", "count", "rowcount", "recordcount"}
_TRAILER = {"trailer", "trl", "tlr", "trlr", "footer", "ftr"}
# PostgreSQL's COPY 2, and a trailer marked T or Z. Each is followed by a count.
_TAG = "copy"
_BESIDE = (
    "affected all amount control copied data eur export exported extract extracted fetched file "
    "found gbp général grand hash in items list net no number of output overall positions "
    "processed query read report retrieved returned s selected set the trade trades unloaded usd "
    "value were written"
)
_WORDS = _END | _TOTAL | _COUNT | _TRAILER | {_TAG} | set(_BESIDE.split())

_NOTE = re.compile(
    r"\\\.$|sql>|pl/sql procedure successfully|\(return status = 0\)|page (\d+) of \1$"
    r"|(?:elapsed|completion time|time|time taken|run (?:date|time)|source) ?:"
    r"|(?:(?:report|file) )?(?:generated|printed|created|extracted|exported|produced|run)"
    r"(?::| on\b| at\b| by\b| \d+[-/. ]\w+[-/. ]\d)"
)
_TIMING = re.compile(
    r"(?:\(|\bin )[\d.]+ (?:sec\w*|ms)\b|^time taken: [\d.]+ seconds|\b\d\d?:\d\d(?::[\d.]+)?"
)
_FIGURE = re.compile(r"[-+(\u2212]?[£$€¥]? ?[.,]?\d[\d.,'\u2019 ]*(?:e[+-]?\d+)?[%)-]*")
_TOKEN = re.compile(r"[^\W\d_]+|(?<![\w-])-\d+(?:[.,]\d+)*|\d+(?:[.,]\d+)*")
# A comma-separated file splits "1,234 rows" and "Rows: 1,234".
_SPLIT_COUNT = re.compile(r"\W*\d{1,3}(?:,\d{3})+ [a-z][^,]*|[a-z][^,]* \d{1,3}(?:,\d{3})+")
_TIME_OR_DATE = re.compile(r"(?:[01]\d|2[0-3])(?:[0-5]\d){1,2}|[1-9]\d{7,}|0[1-9]\d{6}")


@dataclass(frozen=True)
class Figure:
    text: str
    # The column that it is the sum of. With none, it is the count or the sum of any column.
    column: str | None = None


@dataclass(frozen=True)
class Closing:
    line: int
    text: str
    figures: tuple[Figure, ...] = ()
    states_count: bool = False


def as_closing(header: Header, line: int, row: Row) -> Closing | None:
    cells = {
        position: " ".join(text.lower().split())
        for position, cell in enumerate(row)
        if (text := cell.strip(SPACES)) and not is_null_word(text, "number")
    }
    shown = " ".join(row[position].strip(SPACES) for position in cells)
    joined = ",".join(cells.values())
    fills_required = all(header.positions.get(n) in cells for n in header.required_names)
    could_be_data = fills_required and len(row) >= header.named_width
    if not could_be_data and (named := _named_count(header, joined)) and not dates_in(joined):
        return Closing(line, shown, (Figure(named["count"]),), states_count=True)
    if not could_be_data and _SPLIT_COUNT.fullmatch(joined):
        cells = {0: joined}
    if parsed := _parse(header, cells):
        words, figures = parsed
        # An agreement or a netting set may be called Total, and hold nothing else but figures.
        if could_be_data and _has_no_required_word(header) and not _is_no_name(words):
            return None
        loose = tuple(Figure(figure.text) for figure in figures)
        if words & (_COUNT | _TRAILER | {_TAG}):
            if not figures and words >= {"no", "rows"}:
                return Closing(line, shown, (Figure("0"),), states_count=True)
            if figures or words & (_END | _TRAILER):
                return Closing(line, shown, loose, states_count=bool(figures))
        elif words & _END:
            return Closing(line, shown, loose)
        elif figures and (words & _TOTAL or (not words and _is_bare_total(header, row, figures))):
            return Closing(line, shown, figures)
    if not could_be_data and len(cells) <= 3 and _NOTE.match(joined.lstrip("#*- ")):
        return Closing(line, shown)
    return None


def _named_count(header: Header, text: str) -> re.Match[str] | None:
    """A count that names what it counts: "2 trades", or "Number of netting sets: 3"."""
    name = f"(?:{header.table.name.replace('_', '[ _]?')}|trades?|deals?|positions?|items?)"
    count = r"(?P<count>\d{1,3}(?:[,.' ]\d{3})+|\d+)"
    forms = (
        rf"(?:total )?(?:number|no\.?|#) of {name}[ :=,]+{count}",
        rf"{name} ?[:=,][ ,]*{count}",
        rf"\(?{count} {name}(?: [a-z]+ed)?[.)]?",
    )
    return next(filter(None, (re.fullmatch(form, text) for form in forms)), None)


def controls_in_titles(
    header: Header, titles: Sequence[Row], below: Sequence[Closing]
) -> list[Closing]:
    """Counts and totals hold above the header too."""
    controls = []
    for line, row in enumerate(titles, 1):
        closing = as_closing(header, line, row)
        if closing and closing.figures and _is_control_above(closing):
            controls.append(closing)
        # Where a trailer gives the count, the number in the header record is something else.
        elif not any(last.states_count for last in below) and (count := _header_count(row)):
            controls.append(Closing(line, " ".join(row).strip(), (Figure(count),), True))
    return controls


def _is_control_above(closing: Closing) -> bool:
    words = set(_TOKEN.findall(closing.text.lower()))
    if words & {"rows", "records", "count", "rowcount", "recordcount"}:
        return True
    if closing.states_count:
        # "2026 trades" is a title.
        is_year = re.fullmatch(r"20\d\d", closing.figures[0].text) and "of" not in words
        return not (is_year or words & {*_TRAILER, *_COUNT, _TAG})
    return bool(words & _TOTAL) or all(figure.column for figure in closing.figures)


def _header_count(row: Row) -> str | None:
    """The one number of a record such as HDR|20260930|120, unless it may be a time of day."""
    cells = [cell.strip(SPACES) for cell in row]
    if not cells or cells[0].lower() not in ("h", "hdr", "header"):
        return None
    numbers = [cell for cell in cells if re.fullmatch("[0-9]+", cell) and not dates_in(cell)]
    is_count = len(numbers) == 1 and not _TIME_OR_DATE.fullmatch(numbers[0])
    return numbers[0] if is_count and dates_in(" ".join(cells)) else None


def _parse(header: Header, cells: dict[int, str]) -> tuple[set[str], tuple[Figure, ...]] | None:
    """The words and figures of a row, or none if it holds anything else."""
    words: set[str] = set()
    figures = []
    known = _WORDS | {*header.table.name.split("_"), header.table.name.replace("_", "")}
    for position, text in cells.items():
        column = header.column_at(position)
        is_summed = column is not None and column.sql_type == "double"
        # A trailer's fields do not stand under headings.
        is_amount = is_summed and not words & {*_TRAILER, _TAG}
        is_date = bool(dates_in(text))
        if position == 0 and text in ("t", "z") and 1 in cells:
            words.add(_TAG)
        elif words & _TOTAL and _is_currency(column, text):
            continue
        elif words and words <= _TOTAL | {"grand", "net"} and column is None and len(cells) > 2:
            continue  # The sum of a column that is not read controls nothing.
        elif _FIGURE.fullmatch(text) and (is_amount or not is_date):
            figures.append(Figure(text, column.name if column and is_summed else None))
        else:
            tokens = _TOKEN.findall(_without_dates(_TIMING.sub(" ", text)))
            if any(token.isalpha() and token not in known for token in tokens):
                return None
            words.update(token for token in tokens if token.isalpha())
            figures += [Figure(token) for token in tokens if not token.isalpha()]
    return words, tuple(figures)


def _without_dates(text: str) -> str:
    for found, _ in dates_in(text):
        text = text.replace(found[0], " ")
    return text


def _is_currency(column: Column | None, text: str) -> bool:
    return bool(column and column.type == "currency" and re.fullmatch("[a-z]{3}", text))


def _has_no_required_word(header: Header) -> bool:
    table = header.table
    return all(table.columns[name].type in ("id", "number") for name in header.required_names)


def _is_no_name(words: set[str]) -> bool:
    return bool(words & _TRAILER or (len(words) > 1 and words & _COUNT))


def _is_bare_total(header: Header, row: Row, figures: tuple[Figure, ...]) -> bool:
    """Sums with no label, as from AutoSum or ROLLUP. A row that lost its id has more left."""
    required = [header.table.columns[name] for name in header.required_names]
    return (
        len(row) >= header.named_width
        and sum(column.sql_type != "double" for column in required) > 1
        and all(figure.column for figure in figures)
        and sum(map(_has_text, row)) == len(figures)
    )


def _has_text(cell: str) -> bool:
    text = cell.strip(SPACES)
    return bool(text) and not is_null_word(text, "number")
