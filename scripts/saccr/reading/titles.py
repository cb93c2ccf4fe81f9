"""Refuses a file whose titles say that its figures are in another unit, or for another day."""

import re
from collections.abc import Iterator, Sequence
from datetime import date

from saccr.reading.closing import Closing
from saccr.reading.dates import dates_in, months_in
from saccr.reading.faults import UnreadableError, excerpt
from saccr.reading.options import ReadOptions, setting_name

_CURRENCY = (
    r"(?:[£$€¥₹]|(?<![a-z])(?:gbp|usd|eur|jpy|chf|cad|aud|nzd|sek|nok|dkk|pln|czk|huf|cny|hkd|sgd"
    r"|inr|zar|brl|mxn|krw|ccy))"
)
_SCALE = r"(?:k|m|mm|mn|mln|mio|mrd|bn|tsd|thousand|million|billion|lakh|crore)"
# No digit stands before a unit: "over £5m" and "10'000" are amounts.
_UNIT = re.compile(
    rf"""
    {_CURRENCY}[ ]?[('\u2018\u2019`]?(?:{_SCALE}|000)s?\b(?![&/-]\w)
    | (?<![\d\w])(?<!\d[ ,.])(?:['\u2018\u2019`]000|000['\u2019]?s\b|[(]000[)]|^000$)
    | (?<!\d)(?<!\d[ ])\b(?:
        thousands|millions|billions|lakhs|crores|tausend|millionen|milliers|milliards
        | (?:k|m|t|mn|mio[.]?[ ]?|tsd[.]?[ ]?)(?:eur|usd|gbp|chf)
        | (?:in|en|(?:units?|scale|multiplier):?)[ ]+(?:{_SCALE}|000
            |1[,.' ]?000s?|pence|cents|per[ ]?cent|percentages?|basis[ ]points|bps?)(?![&/-]\w)
        | x[ ]?1[,.' ]?000
    )\b
    | (?<![\w.,])(?<!\d[ ]){_SCALE}[.]?[ ]?{_CURRENCY}(?![a-z])
    | \bin[ ]%|[(](?:%|bps?|{_SCALE})[)]|^(?:%|bps?|{_SCALE})$
    """,
    re.IGNORECASE | re.VERBOSE,
)
_LABEL_END = r"(?:[\W_]*(?:date|time|on|at|(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*))*[\W_]*$"
_AS_AT = re.compile(
    r"(?<!previous )(?<!prior )\b(?:as[ _]?(?:at|of)|cob|eod|reporting|valuation|business|position)"
    + _LABEL_END,
    re.IGNORECASE,
)
_PRODUCED = re.compile(
    r"\b(?:run|generated|printed|created|extract(?:ed)?|export(?:ed)?|produced|prepared|saved"
    rf"|downloaded|refreshed|timestamp)(?: (?:by|from) \S+(?: \S+)?)?{_LABEL_END}",
    re.IGNORECASE,
)


class UnitStatedError(UnreadableError):
    """A line states a unit, which only a mapping's scale can answer."""


def unit_stated(row: Sequence[str], line: int) -> UnreadableError | None:
    # A label and its value may stand in two cells.
    for cell in (*row, " ".join(row)):
        if _UNIT.search(" ".join(cell.split())):
            return UnitStatedError(
                f'states a unit: "{excerpt(cell)}". Figures are read as they stand. Write amounts '
                "in whole units and rates as 0.005 or 0.5%, then delete the line. Or give each "
                "column its scale in a mapping file.",
                line,
                cell,
            )
    return None


def stated_problems(
    titles: Sequence[Sequence[str]], closing: Sequence[Closing], options: ReadOptions
) -> list[UnreadableError]:
    units = [error for line, row in enumerate(titles, 1) if (error := unit_stated(row, line))]
    day = options.reporting_day
    if day is None:
        return units
    # A trailer may give the day of the job, which cannot be before the reporting date.
    earlier = [
        (last.line, found[0])
        for last in closing
        if not any(figure.column for figure in last.figures)
        for found, days in dates_in(last.text, options.date_order)
        if max(days) < day and found[0] not in (figure.text for figure in last.figures)
    ]
    return units + [
        UnreadableError(
            f"is dated {written}, but the reporting date is {day}. Put that day's file in its "
            f"place, or correct {setting_name('reporting_date')} or the line.",
            line,
            written,
        )
        for line, written in [*_other_days(titles, day, options.date_order), *earlier]
    ]


def _other_days(
    titles: Sequence[Sequence[str]], day: date, order: str | None
) -> Iterator[tuple[int, str]]:
    """A file may be produced after its day, and may name other days beside its own."""
    unlabelled, names_the_day = [], False
    for line, row in enumerate(titles, 1):
        text = " ".join(" ".join(row).split())
        days = [(found, day in ds, max(ds) > day) for found, ds in dates_in(text, order)]
        first = day.replace(day=1)
        months = [(found, month == first, month > first) for found, month in months_in(text)]
        for found, is_the_day, is_later in days or months:
            label = text[max(found.start() - 60, 0) : found.start()]
            if _PRODUCED.search(label):
                if not (is_the_day or is_later):
                    yield line, found[0]
            elif is_the_day:
                names_the_day = True
            elif _AS_AT.search(label):
                yield line, found[0]
            else:
                unlabelled.append((line, found[0]))
    if not names_the_day:
        yield from unlabelled
