"""What the name of a file or sheet says: its form, its table and its date."""

import re
from datetime import date
from pathlib import PurePath

from saccr.reading.dates import MONTH, MONTH_NAMES, dates_in
from saccr.reading.declarations import Table, declared_tables
from saccr.reading.faults import UnreadableError
from saccr.reading.names import name_key
from saccr.reading.options import ReadOptions, setting_name

_FORMS = {
    **dict.fromkeys(("csv", "tsv", "txt"), "text"),
    **dict.fromkeys(("parquet", "pq"), "parquet"),
    **dict.fromkeys(("xlsx", "xlsm"), "workbook"),
    **dict.fromkeys(("gz", "gzip"), "gzip"),
    "zip": "zip",
}
_NUMBERED = re.compile(r"(?:copyof)?\d*([a-z]+?)(?:copy|part|v|\d)*")
_DATE = rf"\d{{8}}|\d{{6}}|\d{{1,4}}{MONTH}\d{{1,4}}|{MONTH}\d{{3,6}}"
# 0001 is more likely the number of a part than a time of day.
_TIME = r"(?:t?(?!000+[1-9]$)(?:[01]\d|2[0-3])(?:[0-5]\d){1,2}z?)?"
_AS_AT = "(?:asat|asof|cob|eod)?"


def ending(path: PurePath) -> str:
    return path.suffix[1:].strip().lower()


def form_of(path: PurePath) -> str | None:
    return _FORMS.get(ending(path))


def stem_of(path: PurePath) -> str:
    """Without both endings of trades.csv.gz, or of trades.csv.csv, which Windows breeds."""
    inner = PurePath(path.stem)
    return inner.stem if form_of(inner) else path.stem


def table_named(name: str) -> Table | None:
    """The table of `Netting Sets`, or of `trades_20260930` whatever its date."""
    return _split(name)[0]


def table_numbered(name: str) -> Table | None:
    """The table of `trades (2)`, `Copy of trades` or `trades_30Sep2026_v2`."""
    found = _NUMBERED.fullmatch(re.sub(rf"{_AS_AT}(?:{_DATE})", "", name_key(name)))
    return table_named(found[1]) if found else None


def refuse_another_day(name: str, options: ReadOptions) -> None:
    """For a name that `table_named` knows."""
    dated, day = _split(name)[1], options.reporting_day
    if not dated:
        return
    if day is None:
        raise UnreadableError(
            "has a date in its name, but there is no reporting date to hold it against. "
            f"Set {setting_name('reporting_date')}, or take the date out of the name."
        )

    def fits(orders: list[str | None]) -> bool:
        spellings = "|".join(s for order in orders for s in _spellings(day, order))
        return re.fullmatch(f"{_AS_AT}(?:{spellings}){_TIME}", dated) is not None

    is_plain = day.day > 12 or day.day == day.month
    either: list[str | None] = ["day_first", "month_first"]
    if fits(either if is_plain else [options.date_order]):
        return
    if options.date_order is None and fits(either):
        raise UnreadableError(
            "has a date in its name that could have the day or the month first. "
            f"Set {setting_name('date_order')}, or write it as {day:%Y%m%d}."
        )
    raise _another_day(day)


def refuse_an_earlier_day(name: str, options: ReadOptions) -> None:
    """For any other name. A later date may be the day on which the file was saved."""
    day = options.reporting_day
    days = [d for _, readings in dates_in(name, options.date_order) for d in readings]
    if day and days and max(days) < day:
        raise _another_day(day)


def _another_day(day: date) -> UnreadableError:
    return UnreadableError(
        f"is dated for another day than the reporting date, {day}. Put that day's file in its "
        f"place, or correct {setting_name('reporting_date')}."
    )


def _split(name: str) -> tuple[Table | None, str]:
    """A name's table, and the date before or after it."""
    key = name_key(name)
    for table in declared_tables().values():
        before, own, after = key.partition(name_key(table.name))
        rest = before + after
        is_dated = not (before and after) and re.fullmatch(f"{_AS_AT}(?:{_DATE}){_TIME}", rest)
        if own and (not rest or is_dated):
            return table, rest
    return None, ""


def _spellings(day: date, order: str | None) -> list[str]:
    """Patterns for a day in a name that has lost its punctuation."""
    name = MONTH_NAMES[day.month - 1]
    year, month = f"(?:{day:%Y}|{day:%y})", f"(?:{name}|{name[:4]}|{name[:3]})"
    spellings = [
        f"{year}{day:%m%d}",
        f"0?{day.day}{month}{year}",
        f"{month}0?{day.day}{year}",
        f"{day:%Y}{month}0?{day.day}",
    ]
    ordered = {"day_first": f"{day:%d%m}{year}", "month_first": f"{day:%m%d}{year}"}
    return [*spellings, ordered[order]] if order else spellings
